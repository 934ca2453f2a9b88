package dev.busproof.virtual.wire;

import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers characters into frames by their pauses (KNX 3/2/2, figure 40), and sends the acknowledgement in its time. */
final class Reception implements Receiver.Listener {
    private static final Duration INNER_PAUSE = BitTime.bits(2);
    private static final Duration LONGEST_INNER_PAUSE = BitTime.bits(2, 45);
    private static final Duration NARROW_TOLERANCE = BitTime.micros(15);
    private static final Duration LONGEST_POLL_PAUSE = BitTime.bits(6, 70);
    private static final Duration LEAST_IDLE = BitTime.bits(35);
    private static final Duration IDLE_OF_SENDERS = BitTime.bits(50, -50);

    private final Timers timers;
    private final Transmitter transmitter;
    private final Design design;
    private final LinkUser user;
    private final Sending sending;
    private final Polling polling;
    private final Acceptance acceptance;
    private List<Symbol> burst = new ArrayList<>();
    private Scheduler.@Nullable Timer ending;
    private boolean withinCharacter;

    Reception(
            Timers timers,
            Transmitter transmitter,
            Design design,
            LinkUser user,
            Sending sending,
            Polling polling,
            Acceptance acceptance) {
        this.timers = timers;
        this.transmitter = transmitter;
        this.design = design;
        this.user = user;
        this.sending = sending;
        this.polling = polling;
        this.acceptance = acceptance;
    }

    @Override
    public void began(Duration idleBefore) {
        withinCharacter = true;
        timers.cancel(ending);
    }

    @Override
    public void received(Symbol symbol) {
        withinCharacter = false;
        burst.add(symbol);
        boolean poll = Polling.isPoll(burst);
        if (poll && !user.monitors()) {
            polling.nextSlot(burst, sending.ownsBurst());
        }
        ending = timers.at(symbol.end().plus(poll ? LONGEST_POLL_PAUSE : LONGEST_INNER_PAUSE), this::end);
    }

    private void end() {
        List<Symbol> whole = burst;
        burst = new ArrayList<>();
        if (user.monitors()) {
            user.monitored(whole);
        } else if (!sending.ownsBurst() && isFrame(whole) && !Polling.isPoll(whole)) {
            Instant end = whole.get(whole.size() - 1).end();
            acceptance.judge(whole).ifPresent(answer -> timers.at(end.plus(answerTime()), () -> answer(answer)));
        }
        sending.burstEnded(sending.ownsBurst() ? polling.result(whole) : Optional.empty());
    }

    private boolean isFrame(List<Symbol> whole) {
        Duration idle = whole.get(0).idleBefore();
        if (idle.compareTo(LEAST_IDLE) < 0) {
            return false;
        }
        boolean uneven = whole.stream()
                .skip(1)
                .anyMatch(symbol -> symbol.idleBefore().minus(INNER_PAUSE).abs().compareTo(NARROW_TOLERANCE) > 0);
        return !(idle.compareTo(IDLE_OF_SENDERS) < 0 && design.has(LinkFault.RECEIVER_NEEDS_50_IDLE_BITS))
                && !(uneven && design.has(LinkFault.CHARACTER_WINDOW_NARROW))
                && !(sending.lostBurst() && design.has(LinkFault.LOSER_MISSES_WINNING_FRAME));
    }

    private Duration answerTime() {
        return BitTime.bits(15, design.has(LinkFault.ACK_LATE) ? 25 : 0);
    }

    private void answer(Tp1Acknowledgement answer) {
        if (!(withinCharacter && design.has(LinkFault.ACK_WAITS_FOR_FREE_BUS))) {
            transmitter.send(design.framing().acknowledgement(answer), sent -> {});
        }
    }
}
