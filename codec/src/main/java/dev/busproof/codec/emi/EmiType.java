package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import java.util.Arrays;
import java.util.Optional;

/** The three generations of the external message interface (KNX 3/6/3), by their numbers on USB. */
public enum EmiType {
    EMI1(1, "EMI1"),
    EMI2(2, "EMI2"),
    CEMI(3, "cEMI");

    private final int number;
    private final String label;

    EmiType(int number, String label) {
        this.number = number;
        this.label = label;
    }

    public static Optional<EmiType> byNumber(int number) {
        return Arrays.stream(values()).filter(type -> type.number == number).findFirst();
    }

    public int number() {
        return number;
    }

    /** Its place in the set of types that a USB interface supports. */
    public int bit() {
        return 1 << (number - 1);
    }

    public Layer layer() {
        return switch (this) {
            case EMI1 -> Layer.EMI1;
            case EMI2 -> Layer.EMI2;
            case CEMI -> Layer.CEMI;
        };
    }

    /** Reads a message that fills the rest of another frame. Its defects do not keep the outer frame from being read. */
    public Octets readEmbedded(FieldReader in) {
        if (this == CEMI) {
            return Cemi.readEmbedded(in);
        }
        Octets octets = in.upcoming();
        in.whole(rest -> rest.group(label, message -> Emi.read(this, message)));
        return octets;
    }

    public String summarise(Octets message) {
        return label + " "
                + layer().decoder().decode(message).frame().map(Frame::summary).orElse("truncated message");
    }

    @Override
    public String toString() {
        return label;
    }
}
