package dev.busproof.cli.up;

import java.util.List;

/**
 * A lab of the demo, with one agent.
 *
 * @param rigs the first of them holds the customer's device, and gets the first run
 * @param firstCases the sections of that run, or none for the whole suite
 */
record DemoLab(String id, String name, String timeZone, Part agent, List<String> rigs, List<String> firstCases) {
    static final List<DemoLab> ALL = List.of(
            new DemoLab(
                    "demo",
                    "Demo lab",
                    "Europe/Brussels",
                    Part.DEMO_AGENT,
                    List.of(
                            "demo-faulty-router",
                            "demo-ip-router",
                            "demo-manual-router",
                            DemoCampaign.RIG,
                            "demo-coupler",
                            "demo-usb-interface",
                            "demo-emi-device",
                            "demo-tp1-device",
                            "demo-rf-device"),
                    List.of()),
            new DemoLab(
                    "second",
                    "Second lab",
                    "Asia/Singapore",
                    Part.SECOND_AGENT,
                    List.of("second-ip-router"),
                    List.of("knxip/3.5.2")));

    /** The name by which the whole installation knows one of this lab's rigs or people. */
    String qualify(String local) {
        return id + "/" + local;
    }
}
