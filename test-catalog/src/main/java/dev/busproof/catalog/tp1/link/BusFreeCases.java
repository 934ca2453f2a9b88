package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.codec.wire.Pulse;
import dev.busproof.codec.wire.WireCharacter;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.rig.Cue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Before which characters a sender looks whether the line is free (KNX 3/2/2, 1.5). */
final class BusFreeCases {
    private static final Erratum INNER_CHARACTERS = new Erratum(
            "tp1-bus-free-inner-characters",
            "1.5 has bus free detection on for the inner characters of a frame. 1.4.1 and Table 1 have it off.",
            "It is demanded only before the first character. 2.4.2-fill judges it for a fill.");
    private static final Erratum LEAD = new Erratum(
            "tp1-occupied-answer-slot",
            "1.5 does not say how long before an answer the line may be taken. A.9 and A.10 speak of 16 µs and 35 µs.",
            "Both are used. The tester sends a start bit alone, since a whole character would hide whether the device sent too.");

    private static final List<Integer> LEADS_IN_MICROS = List.of(16, 35);

    private BusFreeCases() {}

    static List<TestCase> all() {
        return List.of(frames(), answers());
    }

    private static TestCase frames() {
        return LinkSection.PHYSICAL_BEHAVIOUR
                .onWire("1.5-bus-free", "No frame starts on an occupied bus")
                .purpose(
                        LinkSection.method(
                                "A device looks whether the line is free just before it starts a frame.",
                                "while a frame of the device waits, the tester takes the line 47 bit times after the last cycle, and two and one bit times before the device may. Its own frame must stay intact, and that of the device must follow once the line is free."))
                .needs(Equipment.BIT_GENERATOR, Equipment.CHARACTER_MONITOR)
                .errata(INNER_CHARACTERS)
                .steps(bench -> {
                    bench.begin();
                    Congestion congestion = Congestion.prepare(bench);
                    for (int bits : List.of(47, congestion.leastIdle() - 2, congestion.leastIdle() - 1)) {
                        bench.step("Take the line after " + bits
                                + " idle bit times while a frame waits, and see the device hold back");
                        takeLineFirst(bench, congestion, bits);
                    }
                });
    }

    private static void takeLineFirst(WireBench bench, Congestion congestion, int bits) {
        Burst cycle = Congestion.cycle(bench);
        Octets frame = cycle.octets().slice(0, cycle.characters().size() - 1);
        int before = congestion.holdAfter(bench.groupRead());
        bench.wire().play(new Cue.Idle(BitTime.bits(bits)), cycle);
        Exchange exchange = bench.settle();
        Seen taken = exchange.testerFrame(before);
        bench.check(taken.check("Frame of the tester", "intact", taken.is(frame)));
        Exchange afterwards = exchange.from(taken);
        if (exchange.deviceFrames().isEmpty()) {
            bench.check(bench.missing("Frame of the device", "it once the line is free"));
        }
        congestion.requireWaiting(Congestion.promptFrames(afterwards).size(), 1);
        bench.checkWaited(afterwards, afterwards.deviceFrames().get(0));
    }

    private static TestCase answers() {
        return LinkSection.PHYSICAL_BEHAVIOUR
                .onWire("1.5-ack-regardless", "Acknowledgement and poll answer skip the bus free check")
                .purpose(
                        LinkSection.method(
                                "An acknowledgement and a poll answer are sent even if the line is not free.",
                                "the tester puts a start bit on the line 16 µs and 35 µs before the answer is due. The zeros of the device's character must follow it."))
                .needs(Equipment.BIT_GENERATOR)
                .dependsOn(LinkDeclaration.POLL_SLAVE)
                .errata(LEAD)
                .steps(bench -> {
                    bench.begin();
                    bench.prepare("Send a frame, and receive ACK on a free line");
                    bench.check(bench.send(bench.harmless()).answered(Tp1Acknowledgement.ACK));
                    LEADS_IN_MICROS.forEach(lead -> occupyAcknowledgement(bench, lead));
                    if (bench.declared(LinkDeclaration.POLL_SLAVE)) {
                        Polls.learnAnswer(bench);
                        LEADS_IN_MICROS.forEach(lead -> occupySlot(bench, lead));
                    }
                });
    }

    private static void occupyAcknowledgement(WireBench bench, int lead) {
        bench.step("Take the line " + lead + " µs before the acknowledgement, and see the device send it");
        Burst frame = Burst.of(LinkBench.characters(bench.harmless()));
        Exchange exchange = bench.play(withStartBit(frame, BitTime.bits(15, -lead)));
        Optional<Seen> slot = exchange.after(exchange.first());
        expectZeros(
                bench,
                slot.orElse(exchange.first()),
                slot.map(seen -> seen.burst().characters().get(0)));
    }

    private static void occupySlot(WireBench bench, int lead) {
        bench.step("Take the line " + lead + " µs before the poll answer, and see the device send it");
        Exchange exchange = bench.play(withStartBit(Polls.upToOwnSlot(bench), BitTime.bits(5, -lead)));
        expectZeros(bench, exchange.first(), Polls.ownSlot(bench, exchange));
    }

    private static Burst withStartBit(Burst burst, Duration idle) {
        List<Pulse> pulses = new ArrayList<>(burst.pulses());
        pulses.add(Pulse.at(burst.length().plus(idle)));
        return burst.then(idle, 0xFF).withPulses(pulses);
    }

    /** A start bit alone reads as FF with a parity error, which no sound character does. */
    private static void expectZeros(WireBench bench, Seen seen, Optional<WireCharacter> slot) {
        bench.presuppose(
                seen.check("Stimulus", "a start bit in the place of the answer", slot.isPresent()),
                WireBench.NOT_AS_PLANNED);
        WireCharacter read = slot.orElseThrow();
        boolean alone = read.octet() == 0xFF && read.flaw() == Flaw.PARITY;
        bench.check(seen.received()
                .check(
                        "Character in the place of the answer",
                        "zeros of the device",
                        alone ? "the tester's start bit alone" : read.toString(),
                        !alone));
    }
}
