package dev.busproof.engine.sequence;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.BeyondEquipment;
import java.time.Duration;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A TP1 line. */
final class LineMedium implements Medium {
    private final SequenceBench bench;
    private final String name;
    private final SentFrames sent;
    private BusLine.@Nullable Sent lastSent;

    LineMedium(SequenceBench bench, String name, SentFrames sent) {
        this.sent = sent;
        this.bench = bench;
        this.name = name;
    }

    @Override
    public void send(Octets octets) {
        BusLine line = bench.line(name);
        LinkFrame written = Tp1Patterns.frameOf(octets)
                .orElseThrow(() ->
                        new BeyondEquipment("With what was captured, " + octets + " is no frame that can be sent."));
        LinkFrame frame =
                written.source().equals(IndividualAddress.UNSET) ? written.withSource(line.address()) : written;
        bench.beforeSending(frame);
        lastSent = line.send(frame);
        sent.add(name, frame);
    }

    @Override
    public void checkAcknowledgement(boolean wanted) {
        bench.check(Objects.requireNonNull(lastSent).acknowledgement(wanted));
    }

    @Override
    public Octets expect(FramePattern pattern, Duration timeout) {
        BusLine line = audible(pattern);
        Optional<BusLine.Heard> found = line.take(frame -> pattern.matches(Tp1Patterns.written(frame)), timeout)
                .or(() -> line.heard().stream()
                        .min(Comparator.comparingInt(heard -> pattern.distanceTo(Tp1Patterns.written(heard.frame())))));
        if (found.isEmpty()) {
            bench.check(new Check(
                    line.subject(),
                    describe(pattern) + " within " + Durations.format(timeout),
                    "nothing",
                    false,
                    bench.lastSentNumber(),
                    null));
        }
        BusLine.Heard heard = found.orElseThrow();
        Octets received = Tp1Patterns.written(heard.frame());
        // Field by field where the pattern allows it, as a case in Java would.
        Tp1Patterns.frameOf(pattern.nearest(received))
                .filter(wanted -> !wanted.equals(heard.frame()))
                .ifPresent(wanted -> bench.check(line.expected(wanted), heard.received()));
        bench.check(heard.received()
                .check(line.subject(), describe(pattern), describe(heard.frame()), pattern.matches(received)));
        return received;
    }

    @Override
    public void expectSilence(@Nullable IndividualAddress from, @Nullable FramePattern pattern, Duration window) {
        BusLine line = audible(pattern);
        Predicate<LinkFrame> forbidden =
                frame -> (from == null || frame.source().equals(from))
                        && (pattern == null || pattern.matches(Tp1Patterns.written(frame)));
        line.expectSilence(
                bench,
                frame -> forbidden.test(frame) || sent.restored(name, frame).anyMatch(forbidden),
                "none" + (from == null ? "" : " from " + from) + (pattern == null ? "" : " like " + describe(pattern)),
                window,
                bench.signOfLife(),
                bench.parameter(SequenceBench.FRAME_TIMEOUT));
    }

    /** An interface that hears only its own frames and those to groups would miss the others, and blame or spare the device. */
    private BusLine audible(@Nullable FramePattern pattern) {
        BusLine line = bench.line(name);
        if (!line.hearsAll()
                && (pattern == null
                        || !(Tp1Patterns.onlyGroups(pattern) || Tp1Patterns.onlyTo(pattern, line.address())))) {
            throw new BeyondEquipment("The rig lacks " + Equipment.LINE_MONITOR.label()
                    + ". Without one, a step can listen only for frames to a group or to " + line.address() + ".");
        }
        return line;
    }

    private static String describe(FramePattern pattern) {
        FramePattern first = Tp1Patterns.firstTransmission(pattern);
        return Tp1Patterns.frameOf(first.octets())
                .filter(frame -> first.isExact())
                .map(LineMedium::describe)
                .orElseGet(first::toString);
    }

    private static String describe(LinkFrame frame) {
        return frame + " with hop count " + frame.hopCount();
    }
}
