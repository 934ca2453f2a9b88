package dev.busproof.codec.ft12;

import dev.busproof.codec.Decoded;
import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.emi.OtherEmiMessage;
import java.util.Set;

/** A frame of variable length, which carries one EMI2 or cEMI message. */
public record Ft12Data(Ft12Control control, Octets message) implements Ft12Frame {
    public static final int MAX_MESSAGE = 254;

    static final int START = 0x68;
    static final int HEADER = 4;

    /** From here upwards lie the management services, which cEMI alone has. */
    private static final int FIRST_CEMI_ONLY_CODE = 0xF0;

    /** The transport and raw services, which are cEMI only where they are flawless as such. */
    private static final Set<Integer> SHARED_CODES = Set.of(0x2D, 0x41, 0x4A, 0x89, 0x94);

    public Ft12Data {
        Range.check("The length of a message in FT1.2", message.length(), MAX_MESSAGE);
    }

    static Ft12Data read(FieldReader in) {
        int length = in.u8("Length", Integer::toString);
        if (length == 0) {
            in.defect(Defect.Kind.WRONG_LENGTH, "The length counts the control field, so it cannot be 0.");
        }
        int repeated = in.u8("Length repeated", Integer::toString);
        if (repeated != length) {
            in.defect(Defect.Kind.WRONG_LENGTH, "The length is " + length + " at first and then " + repeated + ".");
        }
        Ft12.readMark(in, "Start repeated", START);
        Ft12Control control = Ft12Control.read(in);
        Octets message = in.within(
                Math.max(length - 1, 0), rest -> typeOf(rest.upcoming()).readEmbedded(rest));
        var frame = new Ft12Data(control, message);
        Ft12.readEnd(in, frame.summed());
        return frame;
    }

    /** FT1.2 does not say which it carries, but the two layouts of L_Data hardly ever fit the same octets. */
    private static EmiType typeOf(Octets message) {
        if (!message.isEmpty() && message.u8(0) >= FIRST_CEMI_ONLY_CODE) {
            return EmiType.CEMI;
        }
        if (!message.isEmpty()
                && SHARED_CODES.contains(message.u8(0))
                && Cemi.DECODER.decode(message).valid().isEmpty()) {
            return EmiType.EMI2;
        }
        return fit(Cemi.DECODER.decode(message)) > fit(Emi.EMI2_DECODER.decode(message)) ? EmiType.CEMI : EmiType.EMI2;
    }

    private static int fit(Decoded<?> decoded) {
        Frame frame = decoded.frame().orElse(null);
        if (frame instanceof OtherMessage || frame instanceof OtherEmiMessage) {
            return Integer.MIN_VALUE;
        }
        return -decoded.defects().size() - (frame == null ? 1 : 0);
    }

    private Octets summed() {
        return Octets.of(control.bits()).plus(message);
    }

    @Override
    public Octets encode() {
        int length = message.length() + 1;
        return Octets.of(START, length, length, START).plus(Ft12.withEnd(summed()));
    }

    @Override
    public String name() {
        return "Variable frame";
    }

    @Override
    public String detail() {
        return control + ": " + typeOf(message).summarise(message);
    }
}
