package dev.busproof.catalog.tp1.coupling;

import dev.busproof.catalog.couplers.bench.CouplerRig;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.catalog.sequences.Sequences;
import dev.busproof.catalog.tp1.Tp1Declaration;
import dev.busproof.catalog.tp1.link.LinkSection;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.sequence.SequenceBench;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The link layer of a bridge and of a router (KNX 3/2/2, 2.9 and 2.10), and polls at their border (2.4.2). */
public final class CouplingCases {
    private static final Erratum HOP_COUNT = new Erratum(
            "tp1-bridge-hop-count",
            "The text does not say whether a bridge counts the hop count down.",
            "Frames are sent with 6, and may arrive with 6 or 5.");
    private static final Erratum IGNORED = new Erratum(
            "tp1-ignored-services",
            "The services that a bridge or router ignores are not named.",
            "L_Poll_Data is the only other one that reaches it over the line. It neither answers a poll nor passes it on.");
    private static final int ROUTED_GROUP = 0x4000;
    private static final int USUAL_POLL_GROUP = 0xFFFE;

    private CouplingCases() {}

    public static List<TestCase> all() {
        return Stream.concat(
                        Stream.of(pollStaysOnSegment(), bridgeForwards(), bridgeIgnoresPolls(), routerIgnoresPolls()),
                        Sequences.read("tp1-router.yaml", "tp1", clause -> LinkSection.ROUTER.chapter()).stream())
                .toList();
    }

    private static TestCase pollStaysOnSegment() {
        return router(LinkSection.SERVICES, "2.4.2-segment", "A poll stays on its segment")
                .purpose(
                        "A coupler that is set to pass every frame still passes no poll. The method is Busproof's own.")
                .steps(bench -> {
                    if (isSetUp(bench, Map.of("groups", "pass", "individual", "pass"))) {
                        var polls = new CouplingPolls(bench, bench.signOfLife());
                        polls.expectConfined(USUAL_POLL_GROUP);
                        polls.expectConfined(ROUTED_GROUP);
                    }
                });
    }

    private static TestCase routerIgnoresPolls() {
        return router(LinkSection.ROUTER, "2.10-other", "A router ignores polls")
                .purpose(
                        "A poll is neither answered nor routed, even if its group reads like a group that is routed or like the router's address. The method is Busproof's own.")
                .errata(IGNORED)
                .steps(bench -> {
                    if (isSetUp(bench, Map.of("groups", "pass"))) {
                        var polls = new CouplingPolls(bench, bench.signOfLife());
                        polls.expectIgnored(ROUTED_GROUP);
                        polls.expectIgnored(bench.parameter(CouplerRig.ADDRESS).raw());
                    }
                });
    }

    private static TestCase bridgeForwards() {
        return bridge("2.9-forward", "A bridge acknowledges and passes on every data frame")
                .purpose(
                        "Frames to any kind of destination and with any priority cross in both directions. The method is Busproof's own.")
                .errata(HOP_COUNT)
                .steps(bench -> {
                    for (String segment : BridgeBench.SEGMENTS) {
                        int own = bench.on(segment).address().raw();
                        expectCrossing(bench, segment, Priority.LOW, new GroupAddress(0x0001));
                        expectCrossing(bench, segment, Priority.NORMAL, new GroupAddress(0x7000));
                        expectCrossing(bench, segment, Priority.URGENT, new GroupAddress(0xFFFF));
                        expectCrossing(bench, segment, Priority.SYSTEM, GroupAddress.BROADCAST);
                        expectCrossing(
                                bench,
                                segment,
                                Priority.SYSTEM,
                                bench.beyond(segment).address());
                        expectCrossing(bench, segment, Priority.LOW, new IndividualAddress(own ^ 0x0080));
                        expectCrossing(bench, segment, Priority.LOW, new IndividualAddress(own ^ 0x8800));
                    }
                });
    }

    private static void expectCrossing(BridgeBench bench, String segment, Priority priority, KnxAddress destination) {
        bench.step("A frame to " + destination + " on " + segment + " is acknowledged, and crosses");
        // A response asks nothing of anybody.
        Apdu response = Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE, Octets.of(0x12, 0x34));
        LinkFrame frame =
                LinkFrame.of(priority, bench.on(segment).address(), destination, new Tpdu.Unnumbered(response));
        BusLine far = bench.beyond(segment);
        far.skipHeard();
        bench.check(bench.on(segment).send(frame).acknowledgement(true));
        Duration timeout = bench.parameter(SequenceBench.FRAME_TIMEOUT);
        Optional<BusLine.Heard> copy = far.take(
                seen -> seen.source().equals(frame.source())
                        && seen.destination().equals(destination),
                timeout);
        if (copy.isEmpty()) {
            bench.check(new Check(
                    far.subject(),
                    frame + " within " + Durations.format(timeout),
                    "nothing",
                    false,
                    bench.lastSentNumber(),
                    null));
        }
        BusLine.Heard heard = copy.orElseThrow();
        bench.check(far.expected(heard.frame().hopCount() == 5 ? frame.withHopCount(5) : frame), heard.received());
    }

    private static TestCase bridgeIgnoresPolls() {
        return bridge("2.9-other", "A bridge ignores polls")
                .purpose("A poll is neither answered nor passed on. The method is Busproof's own.")
                .needs(Equipment.POLL_MASTER)
                .errata(IGNORED)
                .steps(bench -> new CouplingPolls(bench, bench.signOfLife()).expectIgnored(USUAL_POLL_GROUP));
    }

    private static Clause<BridgeBench> bridge(String clause, String title) {
        return new Clause<>(LinkSection.BRIDGE.chapter(), clause, title, BridgeBench::begin)
                .appliesIf(Tp1Declaration.BRIDGE)
                .needs(Equipment.TWO_LINES, Equipment.LINE_MONITOR)
                .onlyIsolated()
                .parameters(
                        Timing.PRESENCE_TIMEOUT,
                        Timing.RESTART_TIMEOUT,
                        SequenceBench.FRAME_TIMEOUT,
                        SequenceBench.QUIET_WINDOW);
    }

    private static Clause<SequenceBench> router(LinkSection section, String clause, String title) {
        return new CouplerRig()
                .clause(section.chapter(), clause, title)
                .needs(Equipment.POLL_MASTER)
                .parameters(SequenceBench.FRAME_TIMEOUT, SequenceBench.QUIET_WINDOW);
    }

    private static boolean isSetUp(SequenceBench bench, Map<String, String> settings) {
        Optional<String> refusal = bench.configure(new TreeMap<>(settings));
        refusal.ifPresent(reason -> bench.leaveOpen("Poll on each line", reason));
        return refusal.isEmpty();
    }
}
