package dev.busproof.engine.wave;

import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.measure.Uncertainty;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Adds the instrument's own uncertainty to that of sampling, and rounds a value to what is left. */
final class Accuracy {
    /** No instrument with a quartz is worse. */
    private static final double TIME_BASE = 100e-6;

    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);
    private static final MathContext WITHOUT_BINARY_DUST = new MathContext(9);
    private static final double LEAST = 1e-12;

    private final Feature feature;
    private final double share;
    private final double fixed;

    /** @throws IllegalArgumentException if the uncertainty is of another kind than the channel */
    Accuracy(Feature feature, Uncertainty vertical) {
        this.feature = feature;
        boolean level = feature.unit().startsWith(AnalogWaveform.VOLTS)
                || feature.unit().startsWith(AnalogWaveform.AMPERES);
        String unit = level ? feature.unit().substring(0, 1) : "";
        double offset =
                level ? vertical.of(new Amount(BigDecimal.ZERO, unit)).number().doubleValue() : 0;
        this.share =
                level ? vertical.of(new Amount(BigDecimal.ONE, unit)).number().doubleValue() - offset : TIME_BASE;
        // An offset drops out of a slope.
        this.fixed = feature.unit().equals(unit) ? offset : 0;
    }

    double uncertainty(Observation observation) {
        return feature.isCount()
                ? 0
                : Math.max(LEAST, observation.blur() + share * Math.abs(observation.value()) + fixed);
    }

    Reading reading(Quantity quantity, Observation observation, String source) {
        BigDecimal uncertainty = convert(uncertainty(observation), quantity).round(TWO_DIGITS_UP);
        int decimals = feature.isCount() ? 0 : Math.max(0, uncertainty.scale() - uncertainty.precision() + 2);
        BigDecimal value = convert(observation.value(), quantity).setScale(decimals, RoundingMode.HALF_EVEN);
        return new Reading(
                quantity.id(),
                value,
                uncertainty.setScale(decimals, RoundingMode.UP),
                new Amount(value, quantity.unit()).toString(),
                source);
    }

    private BigDecimal convert(double value, Quantity quantity) {
        return new Amount(new BigDecimal(value, WITHOUT_BINARY_DUST), feature.unit()).in(quantity.unit());
    }
}
