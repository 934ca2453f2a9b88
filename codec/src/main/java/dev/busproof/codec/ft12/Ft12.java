package dev.busproof.codec.ft12;

import dev.busproof.codec.Decoder;
import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import java.util.stream.IntStream;

/** Decodes FT1.2 frames, checksum included. */
public final class Ft12 {
    public static final Decoder<Ft12Frame> DECODER = new Decoder<>("FT1.2", Ft12::read);

    private static final int END = 0x16;

    private Ft12() {}

    private static Ft12Frame read(FieldReader in) {
        Octets whole = in.upcoming();
        int start = in.u8("Start", Hex::u8);
        return switch (start) {
            case Ft12Acknowledgement.OCTET -> Ft12Acknowledgement.ACK;
            case Ft12Fixed.START -> Ft12Fixed.read(in);
            case Ft12Data.START -> Ft12Data.read(in);
            default -> {
                in.defect(Defect.Kind.ILLEGAL_VALUE, "No frame starts with " + Hex.u8(start) + ".");
                in.rest("Octets");
                yield new Ft12Noise(whole);
            }
        };
    }

    static Octets withEnd(Octets summed) {
        return summed.plus(Octets.of(checksum(summed), END));
    }

    static void readEnd(FieldReader in, Octets summed) {
        int received = in.u8("Checksum", Hex::u8);
        if (received != checksum(summed)) {
            in.defect(
                    Defect.Kind.WRONG_CHECK_OCTET,
                    "The checksum is " + Hex.u8(received) + "; the frame gives " + Hex.u8(checksum(summed)) + ".");
        }
        readMark(in, "End", END);
    }

    static void readMark(FieldReader in, String label, int mark) {
        int received = in.u8(label, Hex::u8);
        if (received != mark) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, Hex.u8(mark) + " belongs here, not " + Hex.u8(received) + ".");
        }
    }

    private static int checksum(Octets summed) {
        return IntStream.range(0, summed.length()).map(summed::u8).sum() & 0xFF;
    }
}
