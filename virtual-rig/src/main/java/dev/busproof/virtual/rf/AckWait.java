package dev.busproof.virtual.rf;

import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfMessage;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.time.Scheduler;
import java.util.function.Predicate;

/**
 * A telegram that has gone out and waits for its Fast Acks, for a retransmitter's echo, and then for the ACKREP (KNX
 * 8/2/5, 4.1.2.2.4).
 */
final class AckWait {
    /** How often a telegram goes out at most. This is assumed. */
    static final int TRIES = 3;

    private static final int LINGER_SECONDS = 6;

    private final Scheduler scheduler;
    private final RfFrame frame;
    private final boolean slow;
    private final Predicate<Fault> seeded;
    private final Runnable resend;
    private final Slots slots;
    private Scheduler.Timer timeOut;
    private boolean resent;

    AckWait(
            Scheduler scheduler,
            Air.Station station,
            Emission sent,
            RfFrame frame,
            Predicate<Fault> seeded,
            Runnable resend) {
        this.scheduler = scheduler;
        this.frame = frame;
        this.slow = sent.channel().slow();
        this.seeded = seeded;
        this.resend = resend;
        this.slots = new Slots(scheduler, sent);
        if (!seeded.test(AckFault.SILENT_SLOT_NOT_FILLED)) {
            slots.fillSilentOnes(station);
        }
        int wait = seeded.test(AckFault.RESENDS_WITHOUT_AWAITING_ECHO) ? 0 : slow ? 600 : 75;
        this.timeOut = scheduler.at(slots.end().plusMillis(wait), this::expire);
    }

    boolean over() {
        return resent || scheduler.now().isAfter(slots.end().plusSeconds(LINGER_SECONDS));
    }

    void hear(Emission emission) {
        RfMessage message = emission.intact() ? emission.message().orElse(null) : null;
        if (message instanceof FastAck ack) {
            if ((ack.control() & 0xF0) == FastAck.CONTROL || seeded.test(AckFault.ACK_CONTROL_NOT_CHECKED)) {
                slots.note(emission.channel(), ack);
            }
        } else if (message instanceof RfFrame other && other.id().equals(frame.id()) && other.lfn() == frame.lfn()) {
            if (other.kind() == RfFrame.ACKREP) {
                report(other.statuses());
            } else if (!slots.complete() && !seeded.test(AckFault.ECHO_NOT_NOTICED)) {
                scheduler.cancel(timeOut);
                timeOut = scheduler.at(slots.end().plusMillis(slow ? 4000 : 1000), this::expire);
            }
        }
    }

    private void report(Octets statuses) {
        if (slots.complete()) {
            if (seeded.test(AckFault.LATE_ACKREP_RESTARTS_SENDING)) {
                sendAgain();
            }
        } else if (!seeded.test(AckFault.ACKREP_IGNORED)) {
            boolean cut = statuses.length() > 32 && seeded.test(AckFault.ACKREP_READ_TO_32_SLOTS);
            slots.merge(cut ? statuses.slice(0, 32) : statuses);
        }
    }

    private void expire() {
        if (!slots.complete()) {
            sendAgain();
        }
    }

    private void sendAgain() {
        resent = true;
        resend.run();
    }
}
