package dev.busproof.catalog.tp1;

import static dev.busproof.catalog.tp1.Tp1Section.ATTACHMENT;
import static dev.busproof.catalog.tp1.Tp1Section.MEDIUM;
import static dev.busproof.catalog.tp1.Tp1Section.TOPOLOGY;
import static dev.busproof.engine.inspect.Item.demanded;
import static dev.busproof.engine.inspect.Item.recommended;

import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** The rules of 3/2/2 that bind an installation, and that no single device can meet or break. */
final class InstallationChecklists {
    private static final String PLAN = "The topology plan";

    private InstallationChecklists() {}

    static List<TestCase> all() {
        return List.of(
                rule(MEDIUM, "1-psu-count", "Supplies on a segment", "A segment is fed by one supply or two.")
                        .checklist(demanded("count", "No segment has more than two power supply units.")
                                .shownBy(PLAN)),
                rule(
                                ATTACHMENT,
                                "1.2.2-supply",
                                "The supply covers its segment",
                                "The supplies of a segment give the current that its devices take.")
                        .checklist(demanded(
                                        "budget",
                                        "On each segment, the bus currents of all devices add up to no more than its supplies are rated for.")
                                .shownBy("The current budget of each segment")),
                rule(
                                ATTACHMENT,
                                "1.2.2-selv",
                                "The segment is SELV",
                                "Each segment is a circuit of safety extra-low voltage. The rules for that stand outside 3/2/2, so the case takes a report.")
                        .checklist(demanded(
                                        "report",
                                        "A report shows that each segment, with its supplies, meets the rules for SELV.")
                                .shownBy("The safety report")),
                rule(
                                TOPOLOGY,
                                "1.3.1-devices",
                                "Devices on a segment",
                                "A segment holds no more devices than their transceiver type allows.")
                        .errata(new Erratum(
                                "tp1-mixed-segment",
                                "The text gives one limit for TP1-64 and one for TP1-256, and none for a segment that holds both types.",
                                "The lower limit holds as soon as one TP1-64 device is on the segment."))
                        .checklist(
                                demanded("at-most-256", "No segment holds more than 256 devices.")
                                        .shownBy("The list of devices on each segment"),
                                demanded("at-most-64", "No segment with a TP1-64 device holds more than 64 devices.")
                                        .onlyIf("The installation has a TP1-64 device")),
                rule(
                                TOPOLOGY,
                                "1.3.1-length",
                                "Lengths of a segment",
                                "The cable of a segment stays within the lengths that hold for the recommended cable.")
                        .checklist(
                                demanded("distance", "No two devices of a segment are more than 700 m of cable apart.")
                                        .shownBy("The cable plan with its lengths"),
                                demanded("total", "No segment has more than 1000 m of cable in all."),
                                recommended("no-loop", "No segment forms a loop.")),
                rule(
                                TOPOLOGY,
                                "1.3.2-segments",
                                "Segments of a line",
                                "Bridges join no more than four segments to a line.")
                        .errata(new Erratum(
                                "tp1-line-length",
                                "A line is said to reach 3000 m in 1.3.2, and 4000 m in 1.3.3.",
                                "Both figures are taken as information. Only the number of segments is judged."))
                        .checklist(demanded("count", "No line has more than four segments.")
                                .shownBy(PLAN)),
                rule(
                                TOPOLOGY,
                                "1.3.3-area-path",
                                "Routers within an area",
                                "A frame crosses at most two routers within an area.")
                        .checklist(
                                demanded("path", "No path between two devices of one area has more than two routers.")
                                        .shownBy(PLAN)),
                rule(
                                TOPOLOGY,
                                "1.3.3-backbone-path",
                                "Backbone couplers between areas",
                                "A frame crosses at most two backbone couplers.")
                        .checklist(demanded("path", "No path between two areas has more than two backbone couplers.")
                                .shownBy(PLAN)),
                rule(
                                TOPOLOGY,
                                "1.3.5-couplers",
                                "Couplers in a path",
                                "A frame crosses at most six bridges and routers.")
                        .checklist(
                                demanded(
                                                "path",
                                                "No path between two devices has more than six couplers, counting bridges, line couplers and backbone couplers.")
                                        .shownBy(PLAN),
                                recommended("no-bridge", "The installation does without bridges.")
                                        .onlyIf("The installation is new")),
                rule(
                                TOPOLOGY,
                                "1.3.5-selv",
                                "Only SELV lines are attached",
                                "Nothing but SELV circuits is connected to the network.")
                        .checklist(demanded("attached", "Every line that is connected to the network is SELV.")
                                .shownBy("The wiring plan")),
                rule(TOPOLOGY, "1.3.5-termination", "No terminating resistors", "The ends of the wires are left open.")
                        .checklist(
                                demanded("planned", "The plans show no terminating resistor.")
                                        .shownBy("The wiring plan"),
                                demanded("fitted", "None is fitted at the end of any wire.")
                                        .shownBy("Photos of the ends of the wires")));
    }

    private static Clause<SupplyBench> rule(Tp1Section section, String clause, String title, String purpose) {
        return section.clause(clause, title).purpose(purpose).appliesIf(Tp1Declaration.INSTALLATION);
    }
}
