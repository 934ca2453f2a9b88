package dev.busproof.codec.rf;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.util.stream.Collectors;

/** Chips in the order in which they are sent, written as 0 and 1. A 1 is the upper frequency. */
public record Chips(String text) {
    public static final Chips NONE = new Chips("");

    public Chips {
        if (!text.chars().allMatch(chip -> chip == '0' || chip == '1')) {
            throw new IllegalArgumentException("Chips are written as 0 and 1.");
        }
    }

    /** So many times 01. */
    public static Chips pairs(int count) {
        return new Chips("01".repeat(count));
    }

    /** The highest bit first; a 1 is 01, and a 0 is 10. */
    public static Chips manchester(Octets octets) {
        return new Chips(plain(octets)
                .text
                .chars()
                .mapToObj(bit -> bit == '1' ? "01" : "10")
                .collect(Collectors.joining()));
    }

    /** One chip for each bit. */
    public static Chips plain(Octets octets) {
        var text = new StringBuilder();
        for (int i = 0; i < octets.length() * Byte.SIZE; i++) {
            text.append(octets.u8(i / Byte.SIZE) >> (7 - i % Byte.SIZE) & 1);
        }
        return new Chips(text.toString());
    }

    public int length() {
        return text.length();
    }

    public Chips plus(Chips more) {
        return new Chips(text + more.text);
    }

    public Chips slice(int from, int to) {
        return new Chips(text.substring(from, to));
    }

    /** The whole octets that the chips begin with, up to the first pair that is no Manchester code. */
    public Octets fromManchester() {
        var out = new OctetWriter();
        int octet = 0;
        for (int at = 0; at + 1 < length() && text.charAt(at) != text.charAt(at + 1); at += 2) {
            octet = octet << 1 | (text.charAt(at + 1) - '0');
            if (at % 16 == 14) {
                out.u8(octet & 0xFF);
            }
        }
        return out.toOctets();
    }

    /** Their count in two octets, then eight to an octet. */
    Octets encode() {
        byte[] packed = new byte[(length() + 7) / Byte.SIZE];
        for (int i = 0; i < length(); i++) {
            packed[i / Byte.SIZE] |= (byte) ((text.charAt(i) - '0') << (7 - i % Byte.SIZE));
        }
        return new OctetWriter().u16(length()).octets(Octets.copyOf(packed)).toOctets();
    }

    static Chips read(FieldReader in, String label) {
        int count = in.u16(label + " length", Integer::toString);
        Chips padded = plain(in.octets(
                label, (count + 7) / Byte.SIZE, packed -> plain(packed).text.substring(0, count)));
        if (padded.text.indexOf('1', count) >= 0) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "The bits behind the last chip are not 0.");
        }
        return padded.slice(0, count);
    }

    @Override
    public String toString() {
        return text;
    }
}
