package dev.busproof.codec.usb;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;

/**
 * One packet on USB (KNX 9/3, 3.4.1). A transfer fills one to five of them.
 *
 * @param padding what follows the data; captures often leave it out
 */
public record HidReport(int id, int sequence, int packetType, Octets data, Octets padding) implements Frame {
    public static final int KNX_ID = 0x01;
    public static final int SIZE = 64;

    static final int MAX_DATA = SIZE - 3;
    static final int MAX_SEQUENCE = 5;

    private static final CodeNames TYPES = new CodeNames(Hex::u8);
    static final int WHOLE = TYPES.name(0x3, "start and end");
    static final int MIDDLE = TYPES.name(0x4, "partial");
    static final int FIRST = TYPES.name(0x5, "start");
    static final int LAST = TYPES.name(0x6, "end");

    public HidReport {
        Range.check("The sequence number", sequence, 15);
        Range.check("The packet type", packetType, 15);
    }

    /** Filled up to the size that an interface expects. */
    static HidReport of(int sequence, int packetType, Octets data) {
        return new HidReport(KNX_ID, sequence, packetType, data, zeros(MAX_DATA - data.length()));
    }

    static HidReport read(FieldReader in) {
        int size = in.remaining();
        int id = in.u8("Report ID", Hex::u8);
        require(in, id == KNX_ID, "KNX uses report 0x01, not " + Hex.u8(id) + ".");
        int sequence = in.bits("Sequence number", 0xF0, Integer::toString);
        require(in, sequence >= 1 && sequence <= MAX_SEQUENCE, "Reports are numbered 1 to 5, not " + sequence + ".");
        int type = in.bits("Packet type", 0x0F, TYPES::describe);
        require(in, type >= WHOLE && type <= LAST, "Packet type " + Hex.u8(type) + " is not allowed.");
        require(in, starts(type) == (sequence == 1), "The start packet, and no other, has sequence number 1.");
        in.advance(1);
        int length = in.u8("Data length", Integer::toString);
        if (length > MAX_DATA || size > SIZE) {
            in.defect(Defect.Kind.WRONG_LENGTH, "A report has up to 64 octets, of which up to 61 are data.");
        }
        Octets data = in.within(length, content -> readData(content, type));
        Octets padding = in.rest("Padding");
        require(in, padding.equals(zeros(padding.length())), "Unused octets are not 0.");
        return new HidReport(id, sequence, type, data, padding);
    }

    private static Octets readData(FieldReader in, int type) {
        if (!starts(type)) {
            return in.rest("Data");
        }
        Octets data = in.upcoming();
        in.whole(transfer -> UsbTransfer.read(transfer, type == WHOLE));
        return data;
    }

    private static void require(FieldReader in, boolean holds, String otherwise) {
        if (!holds) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, otherwise);
        }
    }

    static boolean starts(int packetType) {
        return packetType == WHOLE || packetType == FIRST;
    }

    private static Octets zeros(int length) {
        return Octets.copyOf(new byte[length]);
    }

    @Override
    public Layer layer() {
        return Layer.USB;
    }

    @Override
    public Octets encode() {
        return Octets.of(id, sequence << 4 | packetType, data.length())
                .plus(data)
                .plus(padding);
    }

    @Override
    public String name() {
        return "HID report";
    }

    @Override
    public String detail() {
        return UsbTransfer.from(data)
                .filter(transfer -> packetType == WHOLE)
                .map(UsbTransfer::toString)
                .orElse(sequence + " (" + TYPES.nameOf(packetType) + ") with " + data.length() + " octets");
    }
}
