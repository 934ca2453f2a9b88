package dev.busproof.codec;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An immutable string of octets. Single octets read as 0 to 255, and numbers are big-endian, as everywhere in KNX. */
public final class Octets {
    public static final Octets EMPTY = new Octets(new byte[0]);

    private static final HexFormat SPACED = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h,:;.-]+");

    private final byte[] bytes;

    private Octets(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Octets copyOf(byte[] bytes) {
        return new Octets(bytes.clone());
    }

    public static Octets copyOf(byte[] bytes, int from, int to) {
        return new Octets(Arrays.copyOfRange(bytes, from, to));
    }

    public static Octets of(int... values) {
        var writer = new OctetWriter();
        for (int value : values) {
            writer.u8(value);
        }
        return writer.toOctets();
    }

    /**
     * Reads hex as people paste it: in either case, with or without separators and {@code 0x}.
     *
     * @throws IllegalArgumentException naming the part that is not hex
     */
    public static Octets fromHex(String text) {
        var digits = new StringBuilder();
        for (String word : SEPARATORS.split(text)) {
            String part = word.startsWith("0x") || word.startsWith("0X") ? word.substring(2) : word;
            if (!part.chars().allMatch(HexFormat::isHexDigit)) {
                throw new IllegalArgumentException("'" + word + "' is not hex.");
            }
            if (part.length() % 2 != 0) {
                throw new IllegalArgumentException("'" + word + "' has an odd number of hex digits.");
            }
            digits.append(part);
        }
        return new Octets(HexFormat.of().parseHex(digits));
    }

    public int length() {
        return bytes.length;
    }

    public boolean isEmpty() {
        return bytes.length == 0;
    }

    public int u8(int offset) {
        return bytes[offset] & 0xFF;
    }

    public int u16(int offset) {
        return u8(offset) << 8 | u8(offset + 1);
    }

    public Octets slice(int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        return from == to ? EMPTY : copyOf(bytes, from, to);
    }

    public Octets from(int offset) {
        return slice(offset, bytes.length);
    }

    public Octets plus(Octets more) {
        return new OctetWriter().octets(this).octets(more).toOctets();
    }

    /** A copy with one octet replaced. */
    public Octets with(int offset, int value) {
        byte[] copy = bytes.clone();
        copy[offset] = (byte) Range.check("An octet", value, 0xFF);
        return new Octets(copy);
    }

    public byte[] toArray() {
        return bytes.clone();
    }

    /** Lower-case hex without separators, the form in which octets are stored and sent as text. */
    public String toHex() {
        return HexFormat.of().formatHex(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Octets that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return SPACED.formatHex(bytes);
    }
}
