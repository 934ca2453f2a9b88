package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import java.util.List;

/**
 * A standard data frame as request, confirmation or indication. EMI1 and EMI2 carry no extended frames.
 *
 * @param flags the control field without its priority bits
 */
public record EmiData(EmiType type, EmiService service, int flags, LinkFrame frame) implements ServiceMessage {
    private static final int FRAME_BITS = 0xF0;
    private static final int FIRST_TRANSMISSION = 0xB0;
    private static final int REPEATED = 0x90;
    private static final int ACK_REQUESTED = 0x02;
    private static final int FAILED = 0x01;

    public EmiData {
        if (frame.extended()) {
            throw new IllegalArgumentException(type + " carries no extended frames.");
        }
    }

    /** The interface fills in its own address as the source. */
    public static EmiData request(EmiType type, LinkFrame frame) {
        return new EmiData(type, EmiService.L_DATA_REQ, 0, frame.withSource(IndividualAddress.UNSET));
    }

    public static EmiData confirmation(EmiType type, LinkFrame frame, boolean failed) {
        return new EmiData(type, EmiService.L_DATA_CON, failed ? REPEATED | FAILED : FIRST_TRANSMISSION, frame);
    }

    public static EmiData indication(EmiType type, LinkFrame frame) {
        return new EmiData(type, EmiService.L_DATA_IND, FIRST_TRANSMISSION, frame);
    }

    static EmiData read(EmiType type, EmiService service, FieldReader in) {
        int flags = in.bits("Frame bits", FRAME_BITS, bits -> Hex.u8(bits << 4)) << 4;
        Priority priority = Priority.read(in);
        flags |= in.flag("Acknowledge request", ACK_REQUESTED, "requested", "not requested") ? ACK_REQUESTED : 0;
        flags |= in.flag("Confirm", FAILED, "error", "no error") ? FAILED : 0;
        in.advance(1);
        return new EmiData(type, service, flags, LinkFrame.readStandardFromSource(in, priority));
    }

    /**
     * The same message in cEMI. Many interfaces leave the upper control bits at 0, so a frame counts as repeated only
     * where those bits are the ones that a repeat has on the line.
     */
    public LData toCemi() {
        MessageCode code = switch (service) {
            case L_DATA_REQ -> MessageCode.L_DATA_REQ;
            case L_DATA_CON -> MessageCode.L_DATA_CON;
            default -> MessageCode.L_DATA_IND;
        };
        boolean notRepeated = (flags & FRAME_BITS) != REPEATED;
        return new LData(
                code, List.of(), new LData.Flags(notRepeated, false, (flags & ACK_REQUESTED) != 0, failed()), frame);
    }

    public boolean failed() {
        return service == EmiService.L_DATA_CON && (flags & FAILED) != 0;
    }

    @Override
    public Octets content() {
        return Octets.of(flags | frame.priority().controlBits()).plus(frame.encodeStandardFromSource());
    }

    @Override
    public String detail() {
        return (failed() ? "(negative) " : "") + frame;
    }
}
