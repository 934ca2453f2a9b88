package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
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

/** A sender that reads a zero where it sent a one stops (KNX 3/2/2, 1.5). */
final class CollisionCase {
    private static final Erratum CLASSES = new Erratum(
            "tp1-collision-classes",
            "A.1 has collision detection on for every character, and 1.5 only recommends it for an acknowledgement. A fill has no zero after its first one.",
            "Neither is disturbed: the first is optional, and in the second a stop cannot be seen.");

    /** Control field, source and destination, which are the same in each response. */
    private static final int STEADY_CHARACTERS = 5;

    private CollisionCase() {}

    static TestCase build() {
        return LinkSection.PHYSICAL_BEHAVIOUR
                .onWire("1.5-collision", "Sender stops at once on a collision")
                .purpose(
                        LinkSection.method(
                                "A sender that meets a zero where it sends a one stops at once, in any character of a frame and in a poll answer.",
                                "the tester puts one pulse on a one of the device, after which no further zero may come. The same pulse on a zero must change nothing."))
                .needs(Equipment.BIT_GENERATOR)
                .dependsOn(LinkDeclaration.POLL_SLAVE)
                .errata(CLASSES)
                .steps(CollisionCase::steps);
    }

    private static void steps(WireBench bench) {
        bench.begin();
        bench.prepare("Learn the frame with which the device answers a read request");
        Octets frame = bench.provoke().deviceData().encode();

        bench.step("Put a pulse on a zero of the control field, and see the frame go on");
        Seen untouched = disturb(bench, 0, 1);
        bench.check(
                untouched.check("Frame of the device", "whole", untouched.data().isPresent()));

        for (int index = 0; index < STEADY_CHARACTERS; index++) {
            int octet = frame.u8(index);
            if (octet != 0) {
                bench.step("Put a pulse on the first one of character " + index + ", and see no more of the frame");
                expectStop(bench, disturb(bench, index, firstOne(octet)), index, octet);
            }
        }
        if (bench.declared(LinkDeclaration.POLL_SLAVE)) {
            disturbPollAnswer(bench);
        }
        bench.confirmAlive();
    }

    /** Counted from the start bit. */
    private static int firstOne(int octet) {
        return Integer.numberOfTrailingZeros(octet) + 1;
    }

    private static Seen disturb(WireBench bench, int index, int bit) {
        Burst pulse = Burst.of(Octets.of(0xFF)).withPulses(List.of(Pulse.at(Duration.ZERO)));
        return bench.contend(bench.groupRead(), 0, new Cue.AtCharacter(index, BitTime.bits(bit)), pulse)
                .first();
    }

    private static void disturbPollAnswer(WireBench bench) {
        WireCharacter answer = Polls.learnAnswer(bench);
        String title = "Put a pulse on the first one of the poll answer, and see no more of it";
        if (answer.octet() == 0 || answer.octet() == 0x80) {
            bench.leaveOpen(title, "The device's answer has no zero after a one. Give it another value.");
            return;
        }
        bench.step(title);
        Burst poll = Polls.upToOwnSlot(bench);
        List<Pulse> pulses = new ArrayList<>(poll.pulses());
        pulses.add(Pulse.at(answer.start().plus(BitTime.bits(firstOne(answer.octet())))));
        Seen seen = bench.play(poll.withPulses(pulses)).first();
        expectStop(bench, seen, poll.characters().size(), answer.octet());
    }

    /** The zeros before the first one, the tester's zero in its place, and from there on an idle line. */
    private static void expectStop(WireBench bench, Seen seen, int index, int octet) {
        int rest = 0xFF << firstOne(octet) & 0xFF;
        Flaw flaw = Integer.bitCount(rest) % 2 == 0 ? Flaw.PARITY : Flaw.NONE;
        List<WireCharacter> characters = seen.burst().characters();
        bench.presuppose(
                seen.check(
                        "Stimulus",
                        "a pulse in character " + index,
                        characters.size() > index && characters.get(index).byTester()),
                WireBench.NOT_AS_PLANNED);
        WireCharacter hit = characters.get(index);
        bench.check(seen.received()
                .check(
                        "Character " + index,
                        Hex.u8(rest) + " with an idle parity bit, and none after it",
                        Hex.u8(hit.octet()) + " (" + hit.flaw() + "), and " + (characters.size() - index - 1)
                                + " after it",
                        hit.octet() == rest && hit.flaw() == flaw && characters.size() == index + 1));
    }
}
