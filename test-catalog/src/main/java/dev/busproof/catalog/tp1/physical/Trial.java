package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Pulse;
import dev.busproof.codec.wire.WireCharacter;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Cue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sends the device a frame with pulses of the tester's choice, and tells whether it was read. */
final class Trial {
    /** After it, an acknowledgement would have come. */
    private static final Duration QUIET = Duration.ofMillis(20);

    private static final Duration LONGEST = Duration.ofSeconds(2);
    private static final Cue FREE_LINE = new Cue.Idle(BitTime.bits(53));

    /** The pulses that are sent for one of a character. */
    interface Shaping {
        /** @param bit counts from the start bit of the character, and {@code character} from that of the frame */
        List<Pulse> of(Pulse usual, int character, int bit);
    }

    static final Shaping USUAL = (usual, character, bit) -> List.of(usual);

    private final WireBench bench;

    Trial(WireBench bench) {
        this.bench = bench;
    }

    /** ACK and BUSY both show that the address and the check octet were read right. */
    boolean isRead(Shaping shaping) {
        Burst frame = Burst.of(LinkBench.characters(bench.harmless()));
        var pulses = new ArrayList<Pulse>();
        for (int index = 0; index < frame.characters().size(); index++) {
            WireCharacter character = frame.characters().get(index);
            for (Pulse usual : character.pulses()) {
                int bit = (int)
                        BitTime.wholeBits(usual.start().minus(character.start()).plus(usual.width()));
                pulses.addAll(shaping.of(usual, index, bit));
            }
        }
        bench.wire().take();
        bench.wire().play(FREE_LINE, frame.withPulses(pulses));
        boolean rested = bench.wire().awaitRest(QUIET, LONGEST);
        bench.presuppose(
                new Check("The line", "rest", rested ? "rest" : "traffic", rested, null, null),
                "The frame could not be sent undisturbed.");
        return bench.wire().take().stream()
                .anyMatch(seen -> !seen.byTester()
                        && (seen.is(Tp1Acknowledgement.ACK.encode()) || seen.is(Tp1Acknowledgement.BUSY.encode())));
    }

    int timesRead(Shaping shaping, int tries) {
        return (int) IntStream.range(0, tries).filter(each -> isRead(shaping)).count();
    }
}
