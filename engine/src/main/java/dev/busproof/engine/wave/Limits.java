package dev.busproof.engine.wave;

import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Quantity;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The limits of a quantity in the unit of its feature. A side without one is infinite. */
record Limits(double min, double max) {
    static Limits of(Quantity quantity, Feature feature) {
        return new Limits(
                convert(quantity.min(), quantity, feature, Double.NEGATIVE_INFINITY),
                convert(quantity.max(), quantity, feature, Double.POSITIVE_INFINITY));
    }

    /** How far a value is beyond the nearer limit; negative within them. */
    double excess(double value) {
        return Math.max(min - value, value - max);
    }

    /** The largest uncertainty that leaves room to pass: a quarter of the span, or a tenth of a single limit. */
    double tolerableBlur() {
        return Double.isFinite(max - min) ? (max - min) / 4 : Math.min(Math.abs(min), Math.abs(max)) / 10;
    }

    private static double convert(@Nullable BigDecimal limit, Quantity quantity, Feature feature, double none) {
        return limit == null
                ? none
                : new Amount(limit, quantity.unit()).in(feature.unit()).doubleValue();
    }
}
