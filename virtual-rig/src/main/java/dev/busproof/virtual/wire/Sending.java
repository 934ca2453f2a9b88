package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Puts requests on the line one by one, and repeats a frame until it is acknowledged (KNX 3/2/2, 2.3 and 2.4.1). */
final class Sending implements Receiver.Listener {
    private static final Duration EARLIEST_ANSWER = BitTime.bits(15, -30);
    private static final Duration LATEST_ANSWER = BitTime.bits(15, 30);
    private static final Duration LATEST_ANSWER_SENT = BitTime.bits(15, 20);
    private static final Duration ANSWER_SLOT_END = BitTime.bits(17);
    private static final Duration BUSY_WAIT = BitTime.bits(151);
    private static final int REPEAT_FLAG = 0x20;

    private enum Phase {
        WAITING,
        SENDING,
        AWAITING_ANSWER,
        HEARING_ANSWER,
        POLLING
    }

    private final Timers timers;
    private final Transmitter transmitter;
    private final Design design;
    private final Access access;
    private final Queue<Request> requests = new ArrayDeque<>();
    private Retries retries;
    private Phase phase = Phase.WAITING;
    private Scheduler.@Nullable Timer answerTimeout;
    private boolean ownBurst;
    private boolean lostBurst;

    Sending(Timers timers, Receiver receiver, Transmitter transmitter, Design design) {
        this.timers = timers;
        this.transmitter = transmitter;
        this.design = design;
        this.access = new Access(timers, receiver, design);
        this.retries = new Retries(design);
    }

    void add(Request request) {
        requests.add(request);
        if (requests.size() == 1) {
            attempt(timers.now());
        }
    }

    int backlog() {
        return requests.size();
    }

    void refuseAll() {
        requests.forEach(Request::refuse);
    }

    /** Whether the burst that is under way is its own. */
    boolean ownsBurst() {
        return ownBurst;
    }

    /** Whether it began the burst that is under way, and lost it to another sender. */
    boolean lostBurst() {
        return lostBurst;
    }

    /** @param slots what followed the request, if the burst was a poll that went well */
    void burstEnded(Optional<Octets> slots) {
        ownBurst = false;
        lostBurst = false;
        if (phase != Phase.POLLING) {
            return;
        }
        if (slots.isEmpty() && !retries.any() && design.has(LinkFault.FAILED_POLL_REPEATED) && retries.afterNak()) {
            attempt(timers.now());
        } else {
            ((Request.Poll) finish()).confirmation().accept(slots);
        }
    }

    @Override
    public void began(Duration idleBefore) {
        access.lineTaken(idleBefore);
        if (phase == Phase.AWAITING_ANSWER) {
            timers.cancel(answerTimeout);
            phase = Phase.HEARING_ANSWER;
        }
    }

    @Override
    public void received(Symbol symbol) {
        if (phase == Phase.HEARING_ANSWER) {
            answered(isTimely(symbol.idleBefore()) ? meaningOf(symbol) : Tp1Acknowledgement.NAK);
        } else {
            access.lineFreed();
        }
    }

    private void attempt(Instant notBefore) {
        phase = Phase.WAITING;
        boolean hurried = retries.any()
                || !(requests.element() instanceof Request.Data data)
                || data.frame().priority() == Priority.SYSTEM
                || data.frame().priority() == Priority.URGENT;
        access.await(hurried, notBefore, () -> {
            phase = Phase.SENDING;
            ownBurst = true;
            sendFrom(0, assemble(requests.element()));
        });
    }

    private Octets assemble(Request request) {
        if (request instanceof Request.Data data) {
            return design.framing().data(data.frame(), retries.any());
        }
        var poll = (Request.Poll) request;
        Octets octets = design.framing().pollRequest(poll.source(), poll.group(), poll.slots());
        int check = octets.length() - 1;
        return retries.any()
                ? octets.with(0, octets.u8(0) ^ REPEAT_FLAG).with(check, octets.u8(check) ^ REPEAT_FLAG)
                : octets;
    }

    private void sendFrom(int index, Octets frame) {
        Instant start = timers.now();
        transmitter.send(frame.u8(index), () -> yieldsIn(index), sent -> {
            if (!sent) {
                lost();
            } else if (index + 1 < frame.length()) {
                timers.at(start.plus(spacing()), () -> sendFrom(index + 1, frame));
            } else {
                // Queued behind the receiver's report of this character, which must not pass for the answer.
                timers.at(timers.now(), this::frameSent);
            }
        });
    }

    private Duration spacing() {
        return design.has(LinkFault.CHARACTERS_SPACED_WIDELY) ? BitTime.bits(13, 10) : BitTime.SPACING;
    }

    private boolean yieldsIn(int index) {
        return !design.has(
                index == 0 ? LinkFault.CONTROL_FIELD_NOT_ARBITRATED : LinkFault.ONLY_CONTROL_FIELD_ARBITRATED);
    }

    private void lost() {
        ownBurst = false;
        lostBurst = true;
        if (design.has(LinkFault.LOST_FRAME_DROPPED)) {
            finish().refuse();
        } else {
            attempt(timers.now());
        }
    }

    private void frameSent() {
        if (requests.element() instanceof Request.Poll) {
            phase = Phase.POLLING;
            return;
        }
        phase = Phase.AWAITING_ANSWER;
        answerTimeout = timers.at(
                timers.now().plus(ANSWER_SLOT_END),
                () -> answered(
                        design.has(LinkFault.SILENCE_TAKEN_FOR_ACK) ? Tp1Acknowledgement.ACK : Tp1Acknowledgement.NAK));
    }

    private boolean isTimely(Duration idle) {
        if (idle.compareTo(LATEST_ANSWER) > 0) {
            return design.has(LinkFault.LATE_ACK_ACCEPTED);
        }
        if (idle.compareTo(LATEST_ANSWER_SENT) > 0) {
            return !design.has(LinkFault.ACK_TIMEOUT_AFTER_20_US);
        }
        return idle.compareTo(BitTime.bits(15, -1)) >= 0
                || (idle.compareTo(EARLIEST_ANSWER) >= 0 && !design.has(LinkFault.EARLY_ACK_MISSED));
    }

    private Tp1Acknowledgement meaningOf(Symbol answer) {
        return design.framing()
                .meaningOf(answer.octet())
                .filter(any -> answer.flaw() == Flaw.NONE || design.has(LinkFault.ACK_PARITY_NOT_CHECKED))
                .orElseGet(() ->
                        design.has(LinkFault.GARBAGE_TAKEN_FOR_ACK) ? Tp1Acknowledgement.ACK : Tp1Acknowledgement.NAK);
    }

    private void answered(Tp1Acknowledgement answer) {
        var request = (Request.Data) requests.element();
        boolean busy = answer == Tp1Acknowledgement.BUSY;
        if (answer != Tp1Acknowledgement.ACK
                && (request.repeats() || design.has(LinkFault.REPEATS_AGAINST_REQUEST))
                && (busy ? retries.afterBusy() : retries.afterNak())) {
            attempt(
                    busy && !design.has(LinkFault.NO_WAIT_AFTER_BUSY)
                            ? timers.now().plus(BUSY_WAIT)
                            : timers.now());
        } else {
            finish();
            request.confirmation().accept(answer == Tp1Acknowledgement.ACK);
        }
    }

    private Request finish() {
        Request done = requests.remove();
        retries = new Retries(design);
        phase = Phase.WAITING;
        if (!requests.isEmpty()) {
            attempt(timers.now());
        }
        return done;
    }
}
