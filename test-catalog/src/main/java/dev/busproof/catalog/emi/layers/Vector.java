package dev.busproof.catalog.emi.layers;

import dev.busproof.codec.Dissection;
import dev.busproof.codec.Octets;
import dev.busproof.engine.result.Check;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Octets as the tables of KNX 8/6/3 print them, with what the tables leave open. Words are parted by spaces:
 *
 * <ul>
 *   <li>{@code 1000} or {@code XX00}: hex, in which X is any digit
 *   <li>{@code %XXXX11XX}: the bits of one octet
 *   <li>{@code BC|9D}: one octet that is either
 *   <li>{@code ...} at the end: any further octets
 * </ul>
 */
final class Vector {
    private static final String OPEN_END = "...";
    private static final Pattern HEX = Pattern.compile("([0-9A-FX]{2})+");
    private static final Pattern BITS = Pattern.compile("%[01X]{8}");
    private static final Pattern EITHER = Pattern.compile("[0-9A-F]{2}(\\|[0-9A-F]{2})+");

    private record Bits(int value, int mask) {
        static Bits of(String digits, int radix) {
            String full = Integer.toString(radix - 1, radix);
            return new Bits(
                    Integer.parseInt(digits.replace('X', '0'), radix),
                    Integer.parseInt(digits.replaceAll("[^X]", full).replace('X', '0'), radix));
        }

        int imposedOn(int octet) {
            return (octet & ~mask) | value;
        }
    }

    private final String text;
    private final List<List<Bits>> octets = new ArrayList<>();
    private final boolean openEnd;

    /** @throws IllegalArgumentException naming a word that it cannot read */
    Vector(String text) {
        this.text = text;
        this.openEnd = text.endsWith(OPEN_END);
        String fixed = openEnd ? text.substring(0, text.length() - OPEN_END.length()) : text;
        Arrays.stream(fixed.split(" ", -1)).filter(word -> !word.isEmpty()).forEach(this::add);
    }

    boolean matches(Octets received) {
        return nearest(received).equals(received);
    }

    /**
     * Names the first field that differs. Where no field explains the difference, it quotes all octets.
     *
     * @param reader lays octets open in the layout of this vector
     */
    Check compare(String subject, Octets received, long telegram, Function<Octets, Dissection> reader) {
        var whole = new Check(subject, text, received.toString(), matches(received), telegram, null);
        if (whole.passed()) {
            return whole;
        }
        Dissection actual = reader.apply(received);
        return reader.apply(nearest(received))
                .allFields()
                .filter(wanted -> wanted.children().isEmpty())
                .flatMap(wanted -> actual
                        .field(wanted.path())
                        .filter(found -> !found.value().equals(wanted.value()))
                        .map(found -> new Check(subject, wanted.value(), found.value(), false, telegram, found.path()))
                        .stream())
                .findFirst()
                .orElse(whole);
    }

    /** The octets that match, and differ least from those received. */
    private Octets nearest(Octets received) {
        Octets fixed = Octets.of(IntStream.range(0, octets.size())
                .map(i -> nearest(octets.get(i), i < received.length() ? received.u8(i) : 0))
                .toArray());
        return openEnd && received.length() > fixed.length() ? fixed.plus(received.from(fixed.length())) : fixed;
    }

    private static int nearest(List<Bits> choices, int octet) {
        return choices.stream()
                .map(bits -> bits.imposedOn(octet))
                .min(Comparator.comparingInt(choice -> Integer.bitCount(choice ^ octet)))
                .orElseThrow();
    }

    private void add(String word) {
        if (BITS.matcher(word).matches()) {
            octets.add(List.of(Bits.of(word.substring(1), 2)));
        } else if (EITHER.matcher(word).matches()) {
            octets.add(Arrays.stream(word.split("\\|", -1))
                    .map(choice -> Bits.of(choice, 16))
                    .toList());
        } else if (HEX.matcher(word).matches()) {
            for (int i = 0; i < word.length(); i += 2) {
                octets.add(List.of(Bits.of(word.substring(i, i + 2), 16)));
            }
        } else {
            throw new IllegalArgumentException("'" + word + "' in '" + text + "' stands for no octets.");
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
