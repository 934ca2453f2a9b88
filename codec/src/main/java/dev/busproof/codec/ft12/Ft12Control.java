package dev.busproof.codec.ft12;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Range;

/** The control field: who sends, what for, and the bit that tells a new frame from a repeat. */
public record Ft12Control(int bits) {
    private static final CodeNames FUNCTIONS = new CodeNames(Hex::u8);
    private static final int RESET = FUNCTIONS.name(0x0, "reset");
    private static final int USER_DATA = FUNCTIONS.name(0x3, "user data");

    private static final int FROM_INTERFACE = 0x80;
    private static final int PRIMARY = 0x40;
    private static final int COUNT = 0x20;
    private static final int COUNT_VALID = 0x10;
    private static final int FUNCTION = 0x0F;

    static {
        FUNCTIONS.name(0x9, "status request");
    }

    public Ft12Control {
        Range.check("A control field", bits, 0xFF);
    }

    public static Ft12Control reset(boolean fromInterface) {
        return new Ft12Control((fromInterface ? FROM_INTERFACE : 0) | PRIMARY | RESET);
    }

    /** @param count set in the first frame after a reset, and then in every other one */
    public static Ft12Control data(boolean fromInterface, boolean count) {
        return new Ft12Control(
                (fromInterface ? FROM_INTERFACE : 0) | PRIMARY | (count ? COUNT : 0) | COUNT_VALID | USER_DATA);
    }

    static Ft12Control read(FieldReader in) {
        return in.group("Control", field -> {
            int bits = field.peek(0);
            field.flag("Direction", FROM_INTERFACE, "from the interface", "from the host");
            field.flag("Role", PRIMARY, "primary", "secondary");
            field.flag("Frame count bit", COUNT, "1", "0");
            field.flag("Frame count", COUNT_VALID, "valid", "not valid");
            field.bits("Function", FUNCTION, FUNCTIONS::describe);
            field.advance(1);
            return new Ft12Control(bits);
        });
    }

    public boolean fromInterface() {
        return (bits & FROM_INTERFACE) != 0;
    }

    public boolean count() {
        return (bits & COUNT) != 0;
    }

    public boolean isReset() {
        return (bits & (PRIMARY | FUNCTION)) == (PRIMARY | RESET);
    }

    @Override
    public String toString() {
        return FUNCTIONS.nameOf(bits & FUNCTION) + (fromInterface() ? " from the interface" : " from the host");
    }
}
