package dev.busproof.codec.tpuart;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;

/** The characters that a host and a TP-UART transceiver exchange. Frames from the line pass through as they are. */
public final class TpUart {
    public static final int RESET_REQUEST = 0x01;
    public static final int STATE_REQUEST = 0x02;

    /** Tells the chip, while a frame is still coming in, whether to acknowledge it. */
    public static final int ACK_INFORMATION = 0x10;

    public static final int ADDRESSED = 0x01;

    /** A TP-UART 2 takes an address in two more octets, and from then on acknowledges by itself. */
    public static final int SET_ADDRESS = 0x28;

    /** The same for an NCN5120 and its successors, where a third octet without meaning follows. */
    public static final int SET_ADDRESS_NCN = 0xF1;

    /** These two announce an octet of a frame to send, with its index in their lower six bits. */
    public static final int DATA = 0x80;

    public static final int DATA_END = 0x40;
    public static final int INDEX = 0x3F;

    public static final int RESET_INDICATION = 0x03;
    public static final int CONFIRM_POSITIVE = 0x8B;
    public static final int CONFIRM_NEGATIVE = 0x0B;

    /** The lowest three bits mark a state; the others are its flags. */
    public static final int STATE = 0x07;

    public static final int RECEIVE_ERROR = 0x40;
    public static final int TRANSMIT_ERROR = 0x20;
    public static final int PROTOCOL_ERROR = 0x10;
    public static final int TOO_HOT = 0x08;

    /** In characters, the check octet included. */
    public static final int MAX_FRAME = 64;

    private TpUart() {}

    /** What makes the chip send a TP1 frame. */
    public static Octets sendRequest(Octets frame) {
        int last = Range.check("The length of a frame for a TP-UART", frame.length(), MAX_FRAME) - 1;
        var out = new OctetWriter();
        for (int i = 0; i <= last; i++) {
            out.u8((i == last ? DATA_END : DATA) | i).u8(frame.u8(i));
        }
        return out.toOctets();
    }
}
