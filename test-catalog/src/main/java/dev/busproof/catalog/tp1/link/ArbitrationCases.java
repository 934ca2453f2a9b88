package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.rig.Cue;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What follows when the device and the tester start together (KNX 3/2/2, 2.3.1 to 2.3.3). */
final class ArbitrationCases {
    /** The control fields of Figure 42, the strongest first. */
    private static final List<Integer> SEQUENCE = List.of(0x90, 0xB0, 0xF0, 0x98, 0xB8, 0x94, 0xB4, 0x9C, 0xBC);

    private static final int POLL = 0xF0;
    private static final int NOT_REPEATED = 0x20;
    private static final Cue TOGETHER = new Cue.AtCharacter(0, Duration.ZERO);

    private ArbitrationCases() {}

    static List<TestCase> all() {
        return List.of(retry(), pollOnce(), priorities());
    }

    private static TestCase retry() {
        return LinkSection.ACCESS
                .onWire("2.3.1-retry", "Arbitration loser retries after the cycle")
                .purpose(
                        LinkSection.method(
                                "A device that loses the arbitration receives the winning frame, and tries again after that cycle and 50 idle bit times.",
                                "the tester starts a frame to the device together with the device's own, and wins once in the control field and once in the source address."))
                .needs(Equipment.BIT_GENERATOR, Equipment.CHARACTER_MONITOR)
                .steps(bench -> {
                    bench.begin();
                    bench.prepare("Learn the frame with which the device answers a read request");
                    LinkFrame own = bench.provoke().deviceData().frame();

                    bench.step("Win in the control field, receive ACK, and then the device's frame");
                    winAgainst(
                            bench, own, new Tp1Data(bench.toDevice(Priority.SYSTEM, bench.filler(3)), true).encode());

                    bench.step("Win in the source address, receive ACK, and then the device's frame");
                    // Any address with one bit fewer wins, at that bit.
                    int source = own.source().raw();
                    LinkFrame rival = bench.toDevice(own.priority(), bench.filler(3))
                            .withSource(new IndividualAddress(source & (source - 1)));
                    winAgainst(bench, own, LinkBench.characters(rival));
                });
    }

    private static void winAgainst(WireBench bench, LinkFrame own, Octets winner) {
        Exchange exchange = bench.contend(bench.groupRead(), 0, TOGETHER, Burst.of(winner));
        bench.check(exchange.first()
                .check("Frame of the tester", "intact", exchange.first().is(winner)));
        bench.check(exchange.answered(Tp1Acknowledgement.ACK));
        Optional<Seen> again = exchange.deviceFrames().stream().findFirst();
        bench.check(again.map(seen -> seen.check(
                        "Second attempt",
                        "the frame to " + own.destination(),
                        seen.data()
                                .filter(data -> data.frame().destination().equals(own.destination()))
                                .isPresent()))
                .orElseGet(() -> bench.missing("Second attempt", "the frame to " + own.destination())));
        bench.checkWaited(exchange, again.orElseThrow());
    }

    private static TestCase pollOnce() {
        return LinkSection.ACCESS
                .onWire("2.3.2-poll-once", "Poll requests are never marked repeated")
                .purpose(
                        LinkSection.method(
                                "A poll request has no repeated form.",
                                "the host asks for polls that nobody answers, that get a corrupted answer, and that lose the arbitration. Every request on the line must begin with F0."))
                .appliesIf(LinkDeclaration.POLL_MASTER)
                .appliesIf(LinkDeclaration.HOST_LINK)
                .needs(Equipment.BIT_GENERATOR, Equipment.LOCAL_LINK)
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Leave a poll unanswered");
                    bench.apply(
                            Tp1Rule.POLL_NOT_REPEATED, Polls.byDevice(bench, 2).bursts());

                    bench.step("Answer a poll with a parity error");
                    bench.wire()
                            .play(
                                    Polls.firstSlot(BitTime.bits(5)),
                                    Burst.of(Octets.of(0x55)).withFlaw(0, Flaw.PARITY));
                    bench.apply(
                            Tp1Rule.POLL_NOT_REPEATED, Polls.byDevice(bench, 2).bursts());

                    bench.step("Win the arbitration against a poll");
                    bench.wire().play(TOGETHER, rival(bench, 0xB0));
                    Polls.byDevice(bench, 2);
                    bench.apply(Tp1Rule.POLL_NOT_REPEATED);
                    bench.confirmAlive();
                });
    }

    private static TestCase priorities() {
        return LinkSection.ACCESS
                .onWire("2.3.3", "Colliding frames resolve in priority order")
                .purpose(
                        LinkSection.method(
                                "Of two frames that start together, the one that stands higher in Figure 42 prevails.",
                                "each kind of frame that read requests draw from the device, first and repeated, meets its two neighbours in that sequence; so does a master's poll. It must yield to the one and go on against the other."))
                .needs(Equipment.BIT_GENERATOR)
                .dependsOn(LinkDeclaration.POLL_MASTER)
                .steps(ArbitrationCases::meetNeighbours);
    }

    private static void meetNeighbours(WireBench bench) {
        bench.begin();
        bench.prepare("Learn in which priorities the device answers read requests");
        Map<Integer, LinkFrame> requests = new LinkedHashMap<>();
        requests.put(bench.provoke().deviceData().encode().u8(0), bench.groupRead());
        for (Priority priority : Priority.values()) {
            LinkFrame request = bench.descriptorRead(priority);
            bench.send(request).deviceFrames().stream()
                    .findFirst()
                    .ifPresent(frame -> requests.putIfAbsent(frame.octets().u8(0), request));
        }
        requests.keySet().retainAll(SEQUENCE);
        requests.forEach((control, request) -> {
            meet(bench, control, burst -> bench.contend(request, 0, TOGETHER, burst));
            if (bench.declared(LinkDeclaration.NAK_RETRY) > 0) {
                meet(bench, control & ~NOT_REPEATED, burst -> bench.contend(request, 1, TOGETHER, burst));
            }
        });
        if (bench.declared(LinkDeclaration.POLL_MASTER)
                && bench.takeOverIfPossible("Start together with a poll of the device")) {
            meet(bench, POLL, burst -> {
                bench.wire().play(TOGETHER, burst);
                return Polls.byDevice(bench, 1);
            });
        }
    }

    private static void meet(WireBench bench, int control, Function<Burst, Exchange> contest) {
        int rank = SEQUENCE.indexOf(control);
        if (rank > 0) {
            int stronger = SEQUENCE.get(rank - 1);
            bench.step("Start " + Hex.u8(stronger) + " together with the device's " + Hex.u8(control)
                    + ", and see the device yield");
            Burst rival = rival(bench, stronger);
            Seen line = contest.apply(rival).first();
            Octets sent = stronger == POLL
                    ? rival.octets()
                    : rival.octets().slice(0, rival.characters().size() - 1);
            bench.check(line.check("Frame of the tester", "intact", line.is(sent)));
        }
        if (rank >= 0 && rank < SEQUENCE.size() - 1) {
            int weaker = SEQUENCE.get(rank + 1);
            bench.step("Start " + Hex.u8(weaker) + " together with the device's " + Hex.u8(control)
                    + ", and see the device go on");
            Seen line = contest.apply(yielding(weaker, control)).first();
            boolean whole = line.burst().flaw() == Flaw.NONE
                    && Tp1.DECODER.decode(line.octets()).valid().isPresent()
                    && line.octets().u8(0) == control;
            bench.check(line.check("Frame of the device", "whole, with the control field " + Hex.u8(control), whole));
        }
    }

    /** A whole cycle that does not concern the device. */
    private static Burst rival(WireBench bench, int control) {
        if (control == POLL) {
            int group = bench.declared(LinkDeclaration.POLL_GROUP) ^ 1;
            return Burst.of(new Tp1Poll(bench.testerAddress(), group, 1, Octets.EMPTY).encode())
                    .then(BitTime.bits(6), Polls.FILL);
        }
        return Congestion.cycle(bench, control);
    }

    /** What a sender of the weaker control field puts on the line until it reads a zero for its one. */
    private static Burst yielding(int weaker, int stronger) {
        Duration lost = BitTime.bits(Integer.numberOfTrailingZeros(weaker ^ stronger) + 1L);
        Burst character = Burst.of(Octets.of(weaker));
        return character.withPulses(character.pulses().stream()
                .filter(pulse -> pulse.start().compareTo(lost) < 0)
                .toList());
    }
}
