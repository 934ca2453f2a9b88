package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.codec.wire.Pulse;
import dev.busproof.engine.rig.Cue;
import dev.busproof.engine.rig.Move;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes the tester's moves, each at its cue. */
final class Generator implements Receiver.Listener {
    /** A character after this much idle time begins a frame; one after less belongs to the cycle before. */
    private static final Duration BEFORE_FRAME = BitTime.bits(30);

    private static final Duration BEFORE_ANSWER = BitTime.bits(15);
    private static final Duration BEFORE_FILL = BitTime.bits(6);
    private static final int POLL_COUNT = 5;

    private final Timers timers;
    private final Receiver receiver;
    private final Consumer<Pulse> output;
    private final Predicate<Octets> acknowledges;
    private final Queue<Move> moves = new ArrayDeque<>();
    private final List<Symbol> burst = new ArrayList<>();
    private Scheduler.@Nullable Timer cue;
    private Instant ownEnd;
    private boolean playing;
    private boolean inFrameOfOthers;
    private int pollLength;

    /** @param acknowledges whether a frame that no move answers gets ACK */
    Generator(Timers timers, Receiver receiver, Consumer<Pulse> output, Predicate<Octets> acknowledges) {
        this.timers = timers;
        this.receiver = receiver;
        this.output = output;
        this.acknowledges = acknowledges;
        this.ownEnd = timers.now();
    }

    void queue(Move move) {
        moves.add(move);
        if (moves.size() == 1 && !playing && !inFrameOfOthers) {
            arm();
        }
    }

    void clear() {
        moves.clear();
        if (!playing && !inFrameOfOthers) {
            arm();
        }
    }

    boolean atRest() {
        return moves.isEmpty() && !playing;
    }

    @Override
    public void began(Duration idleBefore) {
        if (idleBefore.compareTo(Burst.PARTING) >= 0) {
            burst.clear();
            inFrameOfOthers = !playing && idleBefore.compareTo(BEFORE_FRAME) >= 0;
            pollLength = playing ? pollLength : 0;
        }
        Cue next = moves.isEmpty() ? null : moves.element().cue();
        if (!(next instanceof Cue.AfterOwn)) {
            timers.cancel(cue);
        }
        if (next instanceof Cue.AtCharacter at && inFrameOfOthers && at.index() == burst.size()) {
            Move move = takeMove();
            play(move, timers.now().plus(at.offset()));
        }
    }

    @Override
    public void received(Symbol symbol) {
        burst.add(symbol);
        if (!playing) {
            arm();
        }
    }

    /** Sets the timer for whatever comes next if the line stays as it is. */
    private void arm() {
        timers.cancel(cue);
        Cue next = moves.isEmpty() ? null : moves.element().cue();
        if (next instanceof Cue.AfterOwn after) {
            cue = timers.at(ownEnd.plus(after.time()), this::playNext);
        } else if (receiver.withinCharacter()) {
            cue = null;
        } else if (burst.size() < pollLength) {
            afterIdle(BEFORE_FILL, () -> send(Burst.of(Octets.of(Framing.FILL)), timers.now()));
        } else if (inFrameOfOthers && next instanceof Cue.AfterFrame after) {
            afterIdle(after.idle(), this::playAnswer);
        } else if (inFrameOfOthers) {
            afterIdle(BEFORE_ANSWER, this::acknowledge);
        } else if (next instanceof Cue.Idle idle) {
            afterIdle(idle.time(), this::playNext);
        }
    }

    private void afterIdle(Duration idle, Runnable action) {
        cue = timers.at(receiver.idleSince().plus(idle), action);
    }

    private void acknowledge() {
        inFrameOfOthers = false;
        boolean wanted = burst.stream().allMatch(symbol -> symbol.flaw() == Flaw.NONE)
                && acknowledges.test(Symbol.octets(burst));
        send(wanted ? Burst.of(Tp1Acknowledgement.ACK.encode()) : Burst.NOTHING, timers.now());
    }

    private void playAnswer() {
        inFrameOfOthers = false;
        playNext();
    }

    private void playNext() {
        if (moves.isEmpty()) {
            return;
        }
        play(takeMove(), timers.now());
    }

    private Move takeMove() {
        return moves.element().kind() == Move.Kind.ENDLESS ? moves.element() : moves.remove();
    }

    private void play(Move move, Instant start) {
        pollLength = move.kind() == Move.Kind.POLL
                ? Framing.POLL_LENGTH + move.burst().octets().u8(POLL_COUNT)
                : 0;
        send(move.burst(), start);
    }

    private void send(Burst sent, Instant start) {
        playing = true;
        ownEnd = start.plus(sent.length());
        sent.pulses().forEach(pulse -> timers.at(start.plus(pulse.start()), () -> output.accept(pulse)));
        timers.at(ownEnd, () -> {
            playing = false;
            arm();
        });
    }
}
