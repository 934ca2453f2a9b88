package dev.busproof.codec.rf;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;

/**
 * A receiver's answer in its slot. KNX 8/2/5, 3.2.2.3.1 gives the control octet alone. That a status, an info octet and
 * a CRC follow is assumed from the two octets that cEMI reports for each slot.
 */
public record FastAck(int control, int status, int info) implements RfMessage {
    public static final int CONTROL = 0x10;

    /** What the recordings in KNX 8/2/5, 7.3.2.5 show for a slot that was answered. */
    public static final int RECEIVED = 0x01;

    public static final FastAck USUAL = new FastAck(CONTROL, RECEIVED, 0);
    public static final int MAX_SLOTS = 64;

    private static final int CONTENT = 3;

    /** The shortest data frame begins with 0x10 too, so the length and the CRC tell them apart. */
    static boolean looksLike(Octets onAir) {
        return onAir.length() == CONTENT + Blocks.CRC_LENGTH
                && (onAir.u16(CONTENT) == Blocks.crc(onAir.slice(0, CONTENT))
                        || ((onAir.u8(0) & 0xF0) == CONTROL && onAir.u8(1) != RfFrame.SEND_NO_REPLY));
    }

    static FastAck read(FieldReader in) {
        Octets block = in.upcoming().slice(0, CONTENT);
        int control = in.u8("Control", Hex::u8);
        if ((control & 0xF0) != CONTROL) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "The control octet of a Fast Ack begins with 0001.");
        }
        var ack = new FastAck(control, in.u8("Status", Hex::u8), in.u8("Info", Hex::u8));
        Rf.readCrc(in, block);
        return ack;
    }

    @Override
    public Octets encode() {
        return Blocks.withCrcs(Octets.of(control, status, info));
    }

    @Override
    public String name() {
        return "Fast Ack";
    }

    @Override
    public String detail() {
        return (control == CONTROL ? "" : "control " + Hex.u8(control) + ", ") + "status " + Hex.u8(status);
    }
}
