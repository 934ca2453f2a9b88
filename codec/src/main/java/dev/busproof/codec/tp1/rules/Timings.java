package dev.busproof.codec.tp1.rules;

import dev.busproof.codec.wire.BitTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The times that KNX 3/2/2 gives a sender in Figure 39 and in 2.4.1. Each is empty where it does not apply. */
final class Timings {
    private static final Window LONG_IDLE = Window.atLeast(53, 50);
    private static final Window SHORT_IDLE = Window.atLeast(50, 50);
    private static final Window SPACING = new Window(13, 2, 5);
    private static final Window ACKNOWLEDGEMENT = new Window(15, 5, 20);
    private static final Window POLL_ANSWER = new Window(5, 30, 30);
    private static final Window FILL = new Window(6, 30, 30);
    private static final Window AFTER_BUSY = Window.atLeast(150, 0);

    /** Set in the control field for normal and low priority. */
    private static final int YIELDING = 0x04;

    private Timings() {}

    static Optional<Judgement> longIdle(Turn turn) {
        return turn.role().isRequest() && waitsLong(turn) ? pause(turn, "Idle time", LONG_IDLE) : Optional.empty();
    }

    static Optional<Judgement> shortIdle(Turn turn) {
        return turn.role().isRequest() && !waitsLong(turn) ? pause(turn, "Idle time", SHORT_IDLE) : Optional.empty();
    }

    private static boolean waitsLong(Turn turn) {
        return (turn.control() & YIELDING) != 0 && !Turn.isMarkedRepeated(turn.octets());
    }

    /** The worst pair of a frame stands for all. */
    static Optional<Judgement> spacing(Turn turn) {
        Heard heard = turn.heard();
        if (!turn.role().isRequest() || heard.octets().length() < 2) {
            return Optional.empty();
        }
        if (!heard.timesEveryCharacter()) {
            return Optional.of(SPACING.judge("Character spacing", Optional.empty()));
        }
        List<Long> starts = heard.starts();
        return IntStream.range(1, starts.size())
                .mapToObj(i -> SPACING.judge(
                        "Spacing before character " + i,
                        new Gap(starts.get(i) - starts.get(i - 1), heard.resolution())))
                .max(Comparator.comparing(Judgement::outcome).thenComparingLong(Timings::offSpacing));
    }

    private static long offSpacing(Judgement pair) {
        return Math.abs(pair.gap().orElseThrow().nanos() - BitTime.SPACING.toNanos());
    }

    static Optional<Judgement> acknowledgement(Turn turn) {
        return turn.role() == Role.ACKNOWLEDGEMENT
                ? pause(turn, "Time before the acknowledgement", ACKNOWLEDGEMENT)
                : Optional.empty();
    }

    static Optional<Judgement> pollAnswer(Turn turn) {
        return turn.role() == Role.POLL_ANSWER
                ? pause(turn, "Time before the poll character", POLL_ANSWER)
                : Optional.empty();
    }

    static Optional<Judgement> fill(Turn turn) {
        return turn.role() == Role.FILL ? pause(turn, "Time before FILL", FILL) : Optional.empty();
    }

    static Optional<Judgement> afterBusy(Turn turn) {
        Heard busy = turn.busy();
        if (busy == null || !Turn.isMarkedRepeated(turn.octets())) {
            return Optional.empty();
        }
        return Optional.of(AFTER_BUSY.judge("Time since BUSY", Gap.between(busy, turn.heard())));
    }

    private static Optional<Judgement> pause(Turn turn, String name, Window window) {
        return Optional.ofNullable(turn.before()).map(before -> window.judge(name, Gap.between(before, turn.heard())));
    }
}
