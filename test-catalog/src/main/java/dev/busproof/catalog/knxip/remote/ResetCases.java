package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ProgrammingMode;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.RemoteResetRequest;
import dev.busproof.codec.knxip.Selector;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** Supplement H, 7.5. */
public final class ResetCases {
    private static final Parameter<Integer> RESET_MODE = Parameter.named(
                    "undefined-reset-mode", "Undefined reset mode", "Stands in a reset request in place of 1 or 2.")
            .integer("0x00", "0x00", "0xFF")
            .refusing(
                    mode -> mode == RemoteResetRequest.RESTART || mode == RemoteResetRequest.MASTER_RESET,
                    "is a defined reset mode");

    private static final Erratum PROSE = new Erratum(
            "knxip-reset-prose",
            "The description names a configuration request, while the frame is a reset request.",
            "A reset request is sent.");
    private static final Erratum FACTORY_SETTINGS = new Erratum(
            "knxip-factory-settings",
            "The IP settings must differ after a master reset, which they do not if the device had its factory settings. A device that cannot be found afterwards is called a likely success.",
            "The stored gateway is changed first. A device that is not found again leaves the case open. The operator agrees beforehand, and downloads the device's configuration afterwards.");

    private ResetCases() {}

    public static List<TestCase> all() {
        return List.of(
                ignored(clause("7.5.1", "Reset with a wrong total length"), Flaw.totalLength("reset", 0x10)),
                ignored(clause("7.5.2", "Reset without a selector"), Flaw.NO_SELECTOR),
                ignored(clause("7.5.3", "Reset with an undefined selector"), Flaw.UNDEFINED_SELECTOR),
                byProgrammingMode(),
                byMacAddress(),
                ignored(
                        clause("7.5.6", "Reset without a mode").errata(PROSE),
                        Flaw.of("no reset mode", parts -> parts.withRest(Octets.EMPTY))),
                ignored(
                        clause("7.5.7", "Reset with an undefined mode").errata(PROSE),
                        new Flaw(
                                "an undefined reset mode",
                                List.of(RESET_MODE),
                                (bench, parts) -> List.of(parts.withRest(Octets.of(bench.parameter(RESET_MODE), 0))
                                        .frame()
                                        .encode()))),
                restart(),
                masterReset(),
                byBroadcast());
    }

    private static Clause<IpBench> clause(String number, String title) {
        return RestartWatch.usedBy(Section.REMOTE_RESET.clause(number, title));
    }

    private static TestCase ignored(Clause<IpBench> clause, Flaw flaw) {
        return flaw.declaredIn(clause)
                .purpose("The device does not restart on a reset request with " + flaw.words() + ".")
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    Flaw.Parts valid = Flaw.Parts.of(
                            ServiceType.REMOTE_RESET_REQUEST, saved.tool(), Octets.of(RemoteResetRequest.RESTART, 0));
                    flaw.send(
                            bench,
                            saved.tool(),
                            valid,
                            "see no restart",
                            new RestartWatch(bench, saved)::expectNoRestart);
                });
    }

    private static TestCase byProgrammingMode() {
        return clause("7.5.4", "Reset by programming mode")
                .purpose(
                        "The device restarts on the selector for the programming mode while the mode is on, and only then.")
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    ProgrammingMode.prepare(bench, true);
                    expectRestart(bench, saved, "by programming mode", Selector.PROGRAMMING_MODE);
                    ProgrammingMode.prepare(bench, false);
                    expectNoRestart(bench, saved, "by programming mode again", Selector.PROGRAMMING_MODE);
                });
    }

    private static TestCase byMacAddress() {
        return clause("7.5.5", "Reset by MAC address")
                .purpose("The device restarts on the selector with its own MAC address, and on no other.")
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    expectRestart(
                            bench,
                            saved,
                            "by the device's MAC address",
                            saved.tool().ownMac());
                    expectNoRestart(
                            bench,
                            saved,
                            "by that address with all bits inverted",
                            saved.tool().otherMac());
                });
    }

    private static TestCase restart() {
        return clause("7.5.8", "Restart")
                .purpose("The device restarts, and has the same stored IP settings afterwards.")
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    IpConfig before = saved.ipConfig();
                    expectRestart(
                            bench,
                            saved,
                            "by the device's MAC address",
                            saved.tool().ownMac());

                    bench.step("Read the stored IP settings, and find them unchanged");
                    saved.tool().checkBlock(saved.tool().diagnose(), before, "ip-config");
                });
    }

    private static TestCase masterReset() {
        return clause("7.5.9", "Master reset")
                .purpose(
                        "The device restarts with its factory settings, and can be given its IP settings back. It loses its configuration, so the case runs only when asked for by name.")
                .assisted()
                .onlyByName()
                .needs(Equipment.MULTICAST)
                .errata(FACTORY_SETTINGS)
                .steps(bench -> {
                    RemoteTool tool = RemoteTool.prepare(bench);
                    bench.prepare("Have the operator agree");
                    bench.instruct(
                            Handling.STAND_BY,
                            "The device is about to lose its whole configuration. See that the segment has a DHCP server, and that you can download the configuration again.");
                    bench.restoreAfterwards("Have the operator commission the device", () -> commission(bench));
                    SavedSettings saved = SavedSettings.prepare(bench, tool);
                    IpConfig marked = prepareOwnSettings(bench, saved);

                    bench.step("Send a master reset, and see the device fall silent");
                    var watch = new RestartWatch(bench, saved);
                    tool.send(new RemoteResetRequest(tool.ownMac(), RemoteResetRequest.MASTER_RESET));
                    watch.expectRestart();

                    bench.prepare("Ask every second until the device is back, at any IP address");
                    saved.awaitReturn();

                    bench.step("Read the stored IP settings, and find them changed");
                    Received<KnxIpFrame> after = tool.diagnose();
                    bench.check(after.fieldCheck(
                            "ip-config",
                            "other settings than " + marked,
                            !tool.block(after, IpConfig.class, "ip-config").equals(marked)));

                    bench.step("Write the old settings");
                    saved.writeBack();
                    expectRestart(bench, saved, "by the device's MAC address", tool.ownMac());
                });
    }

    /** No factory knows the tester's address, and a gateway does not matter on the device's own segment. */
    private static IpConfig prepareOwnSettings(IpBench bench, SavedSettings saved) {
        bench.prepare("Store the tester's address as the gateway");
        IpConfig marked =
                saved.ipConfig().withGateway(saved.tool().hpai().endpoint().address());
        saved.tool().checkBlock(saved.write(marked), marked, "ip-config");
        return marked;
    }

    private static void commission(IpBench bench) {
        bench.instruct(
                Handling.COMMISSION,
                "Download the device's configuration again, with its addresses, IP settings and filter table, and wait until it has restarted.");
        bench.recover();
    }

    private static TestCase byBroadcast() {
        return clause("7.5.10", "Reset by broadcast")
                .purpose("The device restarts on a reset request that is sent to 255.255.255.255.")
                .needs(Equipment.MULTICAST)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    var watch = new RestartWatch(bench, saved);

                    bench.step("Broadcast a reset request, and see the device fall silent");
                    saved.tool().broadcast(new RemoteResetRequest(saved.tool().ownMac(), RemoteResetRequest.RESTART));
                    watch.expectRestart();
                    watch.expectReturn();
                });
    }

    private static void expectRestart(IpBench bench, SavedSettings saved, String how, Selector selector) {
        bench.step("Select " + how + " for a restart, and see the device fall silent");
        var watch = new RestartWatch(bench, saved);
        saved.tool().send(new RemoteResetRequest(selector, RemoteResetRequest.RESTART));
        watch.expectRestart();
        watch.expectReturn();
    }

    private static void expectNoRestart(IpBench bench, SavedSettings saved, String how, Selector selector) {
        bench.step("Select " + how + " for a restart, and see none");
        saved.tool().send(new RemoteResetRequest(selector, RemoteResetRequest.RESTART));
        new RestartWatch(bench, saved).expectNoRestart();
    }
}
