package dev.busproof.codec.analysis;

import dev.busproof.codec.Decoded;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Frame;
import dev.busproof.codec.wire.BitTime;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a bus monitor heard on TP1.
 *
 * @param heard the characters on the line; none if the monitor or the capture has damaged them
 * @param frame null if it is malformed or was heard with errors
 * @param status the monitor's status octet, or -1
 * @param tunnelSequence the counter of the tunnel that carried it, or -1
 */
record BusFrame(
        Mark mark, Octets message, Octets heard, @Nullable Tp1Frame frame, int status, int tunnelSequence) {
    private static final int STATUS_INFO = 0x03;
    private static final int ERRORS = 0xE0;
    private static final int LOST = 0x08;
    private static final int COUNTER = 0x07;

    /** Null if the message is not from a bus monitor. */
    static @Nullable BusFrame of(Mark mark, boolean snapped, @Nullable Decoded<?> decoded, @Nullable IpHead head) {
        if (decoded == null || decoded.octets().u8(0) != MessageCode.L_BUSMON_IND.code()) {
            return null;
        }
        Octets message = decoded.octets();
        int sequence = head == null ? -1 : head.sequence();
        if (!(decoded.frame().orElse(null) instanceof BusMonitorIndication indication) || !indication.isTwistedPair()) {
            return new BusFrame(mark, message, Octets.EMPTY, null, -1, sequence);
        }
        int status = statusOf(indication);
        boolean garbled = status >= 0 && (status & ERRORS) != 0;
        Tp1Frame frame = garbled || !decoded.defects().isEmpty()
                ? null
                : Tp1.DECODER.decode(indication.raw()).valid().orElse(null);
        return new BusFrame(
                mark, message, garbled || snapped ? Octets.EMPTY : indication.raw(), frame, status, sequence);
    }

    private static int statusOf(BusMonitorIndication indication) {
        for (AdditionalInfo info : indication.additionalInfo()) {
            if (info.type() == STATUS_INFO && info.data().length() == 1) {
                return info.data().u8(0);
            }
        }
        return -1;
    }

    /** Whether the monitor says that it garbled this frame, or lost one before it. */
    boolean reportsTrouble() {
        return status >= 0 && (status & (ERRORS | LOST)) != 0;
    }

    boolean isData() {
        return frame instanceof Tp1Data;
    }

    boolean isAcknowledgement() {
        return frame instanceof Tp1Acknowledgement;
    }

    /** A tunnel's repeat or a doubled row. A repeat on the line has its flag, and a new counter in a tunnel. */
    boolean isCopyOf(BusFrame last) {
        boolean repeatedOnTheLine = tunnelSequence < 0 && frame instanceof Tp1Data data && data.repeated();
        return message.equals(last.message) && tunnelSequence == last.tunnelSequence && !repeatedOnTheLine;
    }

    /** Whether the two are the same event: they share a tunnel's counter, or a stamp to within a character. */
    boolean isSimultaneousWith(BusFrame last) {
        return tunnelSequence >= 0 || (mark.moment() != null && !last.mark.isFollowedLate(mark, BitTime.CHARACTER));
    }

    /** Whether nothing says that the monitor, the tunnel or the file lost a frame in between. Some monitors do not count. */
    boolean directlyFollows(BusFrame last) {
        boolean monitorKeptUp =
                status < 0 || last.status < 0 || ((status & LOST) == 0 && ((status - last.status) & COUNTER) <= 1);
        boolean tunnelKeptUp = tunnelSequence < 0 || tunnelSequence == ((last.tunnelSequence + 1) & 0xFF);
        return monitorKeptUp && tunnelKeptUp && !last.mark.isFollowedByEarlier(mark, Duration.ZERO);
    }
}
