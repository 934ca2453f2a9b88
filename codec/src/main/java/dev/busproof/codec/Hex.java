package dev.busproof.codec;

import java.util.HexFormat;

/** Numbers in the notation of the standard. */
public final class Hex {
    private static final HexFormat DIGITS = HexFormat.of().withUpperCase();

    private Hex() {}

    public static String u8(int value) {
        return "0x" + DIGITS.toHexDigits((byte) value);
    }

    public static String u16(int value) {
        return "0x" + DIGITS.toHexDigits((short) value);
    }
}
