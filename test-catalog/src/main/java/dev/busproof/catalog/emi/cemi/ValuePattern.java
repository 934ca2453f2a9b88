package dev.busproof.catalog.emi.cemi;

import dev.busproof.codec.Octets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Octets as they are declared, where XX stands for any. */
record ValuePattern(String digits) {
    private static final String ANY = "XX";
    private static final Pattern OCTETS = Pattern.compile("(?:[0-9A-F]{2}|XX)++");

    static ValuePattern parse(String text) {
        String digits = text.replaceAll("[\\s\\h]", "").toUpperCase(Locale.ROOT).replaceFirst("^0X(?=..)", "");
        if (!OCTETS.matcher(digits).matches()) {
            throw new IllegalArgumentException("'" + text.strip() + "' is not a value in hex, such as 00FF or 00XX.");
        }
        return new ValuePattern(digits);
    }

    static ValuePattern of(Octets value) {
        return parse(value.toHex());
    }

    static ValuePattern any(int length) {
        return new ValuePattern(ANY.repeat(length));
    }

    static ValuePattern join(List<ValuePattern> elements) {
        return new ValuePattern(elements.stream().map(ValuePattern::digits).collect(Collectors.joining()));
    }

    int length() {
        return digits.length() / 2;
    }

    boolean isFixed() {
        return !digits.contains(ANY);
    }

    boolean startsWithZero() {
        return digits.startsWith("00");
    }

    /** With zeros where it is open. */
    Octets value() {
        return filledFrom(Octets.EMPTY);
    }

    /** With the octets of the sample where it is open, and zeros past the sample's end. */
    Octets filledFrom(Octets sample) {
        return Octets.of(IntStream.range(0, length()).map(i -> octet(i, sample)).toArray());
    }

    private int octet(int index, Octets sample) {
        String pair = digits.substring(2 * index, 2 * index + 2);
        if (!pair.equals(ANY)) {
            return Integer.parseInt(pair, 16);
        }
        return index < sample.length() ? sample.u8(index) : 0;
    }
}
