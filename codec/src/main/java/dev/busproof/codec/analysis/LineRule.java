package dev.busproof.codec.analysis;

import dev.busproof.codec.Field;
import dev.busproof.codec.tp1.rules.Heard;
import dev.busproof.codec.tp1.rules.Judgement;
import dev.busproof.codec.tp1.rules.Outcome;
import dev.busproof.codec.tp1.rules.Role;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.codec.tp1.rules.Turn;
import dev.busproof.codec.tp1.rules.Watch;
import dev.busproof.codec.trace.Recent;
import dev.busproof.codec.trace.Stamp;
import dev.busproof.codec.trace.TraceTelegram;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts what bus monitors heard before the rules of TP1, which the cases use too. */
final class LineRule implements Rule {
    /** A repeated poll has no valid control field, and is found for that. */
    private static final Set<Tp1Rule> RULES = EnumSet.complementOf(EnumSet.of(Tp1Rule.POLL_NOT_REPEATED));

    private static final class Line {
        private final Watch watch = Watch.ofRunningLine();
        private @Nullable BusFrame last;

        /** Only a monitor that shows acknowledgements is known to show everything. */
        private boolean showsAcks;
    }

    private final Findings findings;
    private final Recent<MonitorKey, Line> lines = new Recent<>(MonitorKey.MAX_FOLLOWED);

    LineRule(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void see(Observed telegram) {
        BusFrame frame = telegram.busFrame();
        if (frame == null) {
            return;
        }
        Line line = lines.getOrMake(MonitorKey.of(telegram), Line::new);
        BusFrame last = line.last;
        if (last != null && frame.isCopyOf(last) && frame.isSimultaneousWith(last)) {
            return;
        }
        line.last = frame;
        line.showsAcks |= frame.isAcknowledgement();
        List<Heard> parts = partsOf(telegram, frame);
        if (parts.isEmpty() || (last != null && !frame.directlyFollows(last))) {
            line.watch.lose();
        }
        parts.forEach(heard -> judge(line, line.watch.hear(heard), telegram));
    }

    /** Any stamp but that of a burst says when a host got the frame, which may be long after it was on the line. */
    private static List<Heard> partsOf(Observed telegram, BusFrame frame) {
        long number = telegram.mark().number();
        if (frame.heard().isEmpty()) {
            return List.of();
        }
        if (!(telegram.decoded().frame().orElse(null) instanceof Burst burst)) {
            return List.of(Heard.untimed(number, frame.heard()));
        }
        Stamp stamp = telegram.telegram().seen().stamp();
        if (stamp == null || burst.flaw() != Flaw.NONE) {
            return List.of();
        }
        // Another program may have saved the capture with coarser stamps.
        Duration resolution = burst.resolution().plusNanos(stamp.resolution() - 1);
        return Heard.of(number, stamp.nanos(), new Burst(resolution, burst.characters(), List.of()));
    }

    private void judge(Line line, Turn turn, Observed telegram) {
        for (Tp1Rule rule : RULES) {
            Judgement judgement = rule.judge(turn).orElse(null);
            if (judgement == null
                    || judgement.outcome() != Outcome.BROKEN
                    || (rule == Tp1Rule.REPEAT_FLAG && !line.showsAcks)) {
                continue;
            }
            Finding.Kind kind = kindOf(rule);
            telegram.explain(kind);
            findings.add(
                    kind,
                    telegram.mark(),
                    () -> new Findings.Text(
                            judgement + ".", rule.clause(), null, pathOf(judgement.field(), telegram.telegram())));
        }
        // The decoder knows no context, and looks for the check octet where a wrong length points.
        telegram.explain(Finding.Kind.BAD_CHECK_OCTET);
        if (turn.role() == Role.POLL_ANSWER || turn.role() == Role.FILL || turn.role() == Role.ACKNOWLEDGEMENT) {
            telegram.explain(Finding.Kind.ILLEGAL_VALUE);
            telegram.explain(Finding.Kind.BAD_LENGTH);
        }
    }

    private static Finding.Kind kindOf(Tp1Rule rule) {
        return switch (rule) {
            case STANDARD_LENGTH, EXTENDED_LENGTH, POLL_LENGTH -> Finding.Kind.BAD_LENGTH;
            case CHECK_OCTET, POLL_CHECK_OCTET -> Finding.Kind.BAD_CHECK_OCTET;
            case CONTROL_FIELD, POLL_SLOTS, POLL_NOT_REPEATED, ACKNOWLEDGEMENT_CODE -> Finding.Kind.ILLEGAL_VALUE;
            case SHORT_IS_STANDARD, EXTENDED_CONTROL -> Finding.Kind.WRONG_FORMAT;
            case REPEAT_FLAG -> Finding.Kind.FALSE_REPEAT;
            case IDLE_53,
                    IDLE_50,
                    CHARACTER_SPACING,
                    ACKNOWLEDGEMENT_TIME,
                    POLL_ANSWER_TIME,
                    FILL_TIME,
                    WAIT_AFTER_BUSY -> Finding.Kind.BAD_TIMING;
        };
    }

    /** The frame stands last in its telegram, behind headers that may have fields of the same name. */
    private static @Nullable String pathOf(String label, TraceTelegram telegram) {
        return telegram.layer()
                .dissect(telegram.octets())
                .allFields()
                .filter(field -> field.label().equals(label))
                .reduce((first, second) -> second)
                .map(Field::path)
                .orElse(null);
    }
}
