package dev.busproof.engine.measure;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A measured value with its expanded uncertainty (k = 2), both in the unit of its quantity.
 *
 * @param entered the value in the unit in which it came
 * @param source the instrument, file or person that it came from
 * @param spot where in a waveform it was taken
 */
public record Reading(
        String quantity,
        BigDecimal value,
        BigDecimal uncertainty,
        String entered,
        String source,
        @Nullable Spot spot,
        @Nullable Caveat caveat) {
    public Reading(String quantity, BigDecimal value, BigDecimal uncertainty, String entered, String source) {
        this(quantity, value, uncertainty, entered, source, null, null);
    }

    /** Stands for a reading that its source could not give. The judge takes it as missing, and tells why. */
    public static Reading unread(Quantity quantity, String source, String why) {
        return new Reading(
                quantity.id(),
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                "",
                source,
                null,
                new Caveat(Caveat.Effect.NO_VALUE, why));
    }

    /** @throws IllegalArgumentException with a sentence for the user, if a unit does not fit or the uncertainty is 0 */
    public static Reading of(Quantity quantity, Amount value, Uncertainty uncertainty, String source) {
        Amount stated = value.withUnitIfNone(quantity.unit());
        BigDecimal converted = stated.in(quantity.unit());
        BigDecimal expanded = uncertainty.of(stated).in(quantity.unit());
        if (expanded.signum() == 0 && !quantity.unit().isEmpty()) {
            // It would turn guard-banded acceptance into simple acceptance, and the report would not say so.
            throw new IllegalArgumentException("The uncertainty comes to 0, which only a count can have.");
        }
        return new Reading(quantity.id(), converted, expanded, stated.toString(), source);
    }

    public Reading at(@Nullable Spot where, @Nullable Caveat but) {
        return new Reading(quantity, value, uncertainty, entered, source, where, but);
    }

    /** The text of its caveat, if that has this effect. */
    public Optional<String> caveat(Caveat.Effect effect) {
        return Optional.ofNullable(caveat)
                .filter(found -> found.effect() == effect)
                .map(Caveat::text);
    }

    /** Whether both say the same, wherever they came from. */
    public boolean agreesWith(Reading other) {
        return quantity.equals(other.quantity)
                && value.compareTo(other.value) == 0
                && uncertainty.compareTo(other.uncertainty) == 0;
    }
}
