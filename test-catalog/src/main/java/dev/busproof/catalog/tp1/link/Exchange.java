package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What the line carried from a stimulus until it came to rest. */
public final class Exchange {
    /** More than a stimulus and its answers ever make. */
    static final int MOST_BURSTS = 200;

    private final LinkBench bench;
    private final List<Seen> bursts;

    Exchange(LinkBench bench, List<Seen> bursts) {
        this.bench = bench;
        this.bursts = List.copyOf(bursts);
    }

    /** Oldest first. */
    public List<Seen> bursts() {
        return bursts;
    }

    /** The bursts that the tester did not begin, acknowledgements included. */
    public List<Seen> ofDevice() {
        return bursts.stream().filter(seen -> !seen.byTester()).toList();
    }

    /** Those of them that have more than one character. */
    public List<Seen> deviceFrames() {
        return ofDevice().stream().filter(seen -> seen.octets().length() > 1).toList();
    }

    public List<Seen> testerFrames() {
        return bursts.stream()
                .filter(seen -> seen.byTester() && seen.octets().length() > 1)
                .toList();
    }

    /** Ends the case as inconclusive if the device sent no frame. */
    public Exchange withDeviceFrame() {
        if (deviceFrames().isEmpty()) {
            bench.presuppose(bench.missing("Frame of the device", "one"), "The device could not be made to send.");
        }
        return this;
    }

    /** The stimulus, as the line carried it. */
    public Seen first() {
        if (bursts.isEmpty()) {
            throw new RigFailure("The monitor did not see what the tester sent.");
        }
        return bursts.get(0);
    }

    /** @param index from 0 */
    Seen testerFrame(int index) {
        if (index >= testerFrames().size()) {
            bench.presuppose(bench.missing("Stimulus", index + 1 + " frames of the tester"), WireBench.NOT_AS_PLANNED);
        }
        return testerFrames().get(index);
    }

    /** The device's first frame. Unless that is correct, the case is inconclusive. */
    Tp1Data deviceData() {
        Seen frame = withDeviceFrame().deviceFrames().get(0);
        bench.presuppose(
                frame.check("Frame of the device", "a correct one", frame.data().isPresent()),
                "The device could not be made to send.");
        return frame.data().orElseThrow();
    }

    /** This burst and those after it. */
    Exchange from(Seen burst) {
        return new Exchange(bench, bursts.subList(bursts.indexOf(burst), bursts.size()));
    }

    /** Empty for the first burst. */
    Optional<Duration> idleBefore(Seen burst) {
        int index = bursts.indexOf(burst);
        return index > 0 ? Optional.of(burst.idleSince(bursts.get(index - 1))) : Optional.empty();
    }

    public Optional<Seen> after(Seen earlier) {
        return bursts.stream().skip(bursts.indexOf(earlier) + 1L).findFirst();
    }

    /** The single character that somebody other than the tester sent next. */
    public Optional<Seen> answerTo(Seen frame) {
        return after(frame).filter(seen -> !seen.byTester() && seen.octets().length() == 1);
    }

    /** The device's answer to the tester's first frame. */
    public Optional<Seen> answer() {
        return testerFrames().stream().findFirst().flatMap(this::answerTo);
    }

    /** Holds if that answer is this one. BUSY is a device's right, so in the place of ACK it leaves the case open. */
    public Check answered(Tp1Acknowledgement expected) {
        answer().filter(seen -> expected == Tp1Acknowledgement.ACK && seen.is(Tp1Acknowledgement.BUSY.encode()))
                .ifPresent(seen -> bench.presuppose(
                        seen.check("Acknowledgement", expected.name(), false),
                        "The device had no room for the frame."));
        return answer().map(seen -> seen.check("Acknowledgement", expected.name(), seen.is(expected.encode())))
                .orElseGet(() -> bench.missing("Acknowledgement", expected.name()));
    }

    /** Holds if the device sent nothing at all. Follow it with {@link LinkBench#confirmAlive}. */
    public Check unanswered() {
        return ofDevice().stream()
                .findFirst()
                .map(seen -> seen.check("Answer", "none", false))
                .orElseGet(() -> new Check("Answer", "none", "none", true, bench.lastSentNumber(), null));
    }
}
