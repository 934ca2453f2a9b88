package dev.busproof.codec.link;

import dev.busproof.codec.FieldReader;
import java.util.List;
import java.util.Locale;

/** The priority of a frame on the bus. */
public enum Priority {
    SYSTEM(0),
    NORMAL(1),
    URGENT(2),
    LOW(3);

    private static final List<Priority> BY_CODE = List.of(SYSTEM, NORMAL, URGENT, LOW);

    private final int code;

    Priority(int code) {
        this.code = code;
    }

    /** Reads the two bits that TP1 and cEMI keep at the same place of their control field. */
    public static Priority read(FieldReader in) {
        return BY_CODE.get(in.bits("Priority", 0x0C, code -> BY_CODE.get(code).toString()));
    }

    /** In their place within the control field. */
    public int controlBits() {
        return code << 2;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
