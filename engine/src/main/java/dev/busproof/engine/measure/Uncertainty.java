package dev.busproof.engine.measure;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** An expanded uncertainty as data sheets give it: a sum of percentages of the reading and of fixed amounts. */
public record Uncertainty(List<Amount> terms) {
    private static final int MAX_LENGTH = 100;
    private static final String PERCENT = "%";
    private static final Pattern PLUS = Pattern.compile("(?<![eE])\\+");
    private static final Pattern PLUS_MINUS = Pattern.compile("^(±|\\+/?-|\\+)");

    /**
     * Reads {@code 0.02}, {@code ± 2 mV} or {@code 0.05 % + 2 mV}.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public static Uncertainty parse(String text, Function<String, BigDecimal> numbers) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("An uncertainty has at most " + MAX_LENGTH + " characters.");
        }
        String sum = PLUS_MINUS.matcher(text.strip()).replaceFirst("");
        if (sum.isBlank()) {
            throw new IllegalArgumentException("A reading needs its expanded uncertainty.");
        }
        List<Amount> terms = Arrays.stream(PLUS.split(sum, -1))
                .map(term -> Amount.parse(term, numbers))
                .toList();
        if (terms.stream().anyMatch(term -> term.number().signum() < 0)) {
            throw new IllegalArgumentException("An uncertainty cannot be negative.");
        }
        return new Uncertainty(terms);
    }

    /** In the unit of the reading, which a term without a unit is taken to have. */
    public Amount of(Amount reading) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Amount term : terms) {
            // Where the reading is itself a percentage, so is its uncertainty.
            boolean relative = term.unit().equals(PERCENT) && !reading.unit().equals(PERCENT);
            sum = sum.add(
                    relative
                            ? reading.number()
                                    .abs()
                                    .multiply(term.number())
                                    .movePointLeft(2)
                                    .stripTrailingZeros()
                            : fixed(term, reading.unit()));
        }
        return new Amount(sum, reading.unit());
    }

    /** A level in dBm is uncertain by so many dB. */
    private static BigDecimal fixed(Amount term, String unit) {
        boolean ofLevel = term.unit().equalsIgnoreCase("dB") && unit.equalsIgnoreCase("dBm");
        return ofLevel ? term.number() : term.withUnitIfNone(unit).in(unit);
    }
}
