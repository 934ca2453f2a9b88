package dev.busproof.codec.tp1;

import dev.busproof.codec.Decoder;
import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import java.util.Optional;

/** Decodes TP1 frames, check octet included. */
public final class Tp1 {
    public static final Decoder<Tp1Frame> DECODER = new Decoder<>("TP1", Tp1::read);

    private Tp1() {}

    public static Tp1Frame read(FieldReader in) {
        int control = in.peek(0);
        if (control == Tp1Poll.CONTROL) {
            return Tp1Poll.read(in);
        }
        if (Tp1Data.startsWith(control)) {
            return Tp1Data.read(in);
        }
        Optional<Tp1Acknowledgement> acknowledgement = Tp1Acknowledgement.of(control);
        Octets whole = in.upcoming();
        in.u8(
                "Control",
                octet -> Hex.u8(octet)
                        + acknowledgement.map(kind -> " " + kind.name()).orElse(""));
        if (acknowledgement.isPresent()) {
            return acknowledgement.get();
        }
        in.defect(Defect.Kind.ILLEGAL_VALUE, "No frame starts with " + Hex.u8(control) + ".");
        in.rest("Octets");
        return new Tp1Noise(whole);
    }

    public static Octets withCheckOctet(Octets frame) {
        return frame.plus(Octets.of(checkOctet(frame)));
    }

    /** Reads the check octet of the frame that began with {@code whole}. */
    static void readCheckOctet(FieldReader in, Octets whole) {
        int computed = checkOctet(whole.slice(0, whole.length() - in.remaining()));
        int received = in.u8("Check octet", Hex::u8);
        if (received != computed) {
            in.defect(
                    Defect.Kind.WRONG_CHECK_OCTET,
                    "The check octet is " + Hex.u8(received) + "; the frame gives " + Hex.u8(computed) + ".");
        }
    }

    /** The octet that belongs behind these (KNX 3/2/2, 2.2.4.6). */
    public static int checkOctet(Octets frame) {
        int parity = 0xFF;
        for (int i = 0; i < frame.length(); i++) {
            parity ^= frame.u8(i);
        }
        return parity;
    }
}
