package dev.busproof.codec.cemi;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;

/** Why a property could not be read or written. */
public record PropertyError(int code) {
    private static final CodeNames NAMES = new CodeNames(Hex::u8);

    public static final PropertyError UNSPECIFIED = named(0x00, "unspecified error");
    public static final PropertyError OUT_OF_RANGE = named(0x01, "out of range");
    public static final PropertyError TOO_HIGH = named(0x02, "above the range");
    public static final PropertyError TOO_LOW = named(0x03, "below the range");
    public static final PropertyError MEMORY_ERROR = named(0x04, "memory error");
    public static final PropertyError READ_ONLY = named(0x05, "read only");
    public static final PropertyError ILLEGAL_COMMAND = named(0x06, "illegal command");
    public static final PropertyError VOID_DP = named(0x07, "void DP");
    public static final PropertyError TYPE_CONFLICT = named(0x08, "type conflict");
    public static final PropertyError INDEX_RANGE = named(0x09, "index out of range");
    public static final PropertyError NOT_WRITABLE_NOW = named(0x0A, "not writable now");

    private static PropertyError named(int code, String name) {
        return new PropertyError(NAMES.name(code, name));
    }

    static PropertyError read(FieldReader in) {
        return new PropertyError(in.u8("Error", NAMES::describe));
    }

    @Override
    public String toString() {
        return NAMES.describe(code);
    }
}
