package dev.busproof.engine.measure;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with the unit in which it was written, which may be none. */
public record Amount(BigDecimal number, String unit) {
    private static final int MAX_LENGTH = 60;
    private static final int MAX_MAGNITUDE = 20;
    private static final Pattern NOTATION =
            Pattern.compile("([-+\u2212]?[\\d.,](?:[\\d.,' ]*[\\d.,])?(?:[eE][-+]?\\d+)?)\\s*(\\D*)");

    /**
     * Reads {@code 10.2 mA} or {@code 10.2}.
     *
     * @param numbers knows the decimal mark
     * @throws IllegalArgumentException with a sentence for the user
     */
    public static Amount parse(String text, Function<String, BigDecimal> numbers) {
        String plain = text.replaceAll("\\p{Z}", " ").strip();
        if (plain.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("A value has at most " + MAX_LENGTH + " characters.");
        }
        Matcher parts = NOTATION.matcher(plain);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + plain + "' is not a number.");
        }
        BigDecimal number = numbers.apply(parts.group(1));
        if (number.precision() - number.scale() > MAX_MAGNITUDE || number.scale() > 2 * MAX_MAGNITUDE) {
            throw new IllegalArgumentException(
                    "'" + plain + "' cannot be a reading. Instruments give 9.9E37 when they are overloaded.");
        }
        return new Amount(number, parts.group(2));
    }

    public Amount withUnitIfNone(String usual) {
        return unit.isEmpty() ? new Amount(number, usual) : this;
    }

    /** @throws IllegalArgumentException if that unit measures something else */
    public BigDecimal in(String other) {
        return Unit.convert(number, unit, other);
    }

    @Override
    public String toString() {
        return (number.toPlainString() + " " + unit).strip();
    }
}
