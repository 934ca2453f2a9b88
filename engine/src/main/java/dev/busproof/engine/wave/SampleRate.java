package dev.busproof.engine.wave;

import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/** How finely a capture must be sampled. */
public final class SampleRate {
    /** Five samples to the shortest pulse that a receiver must take. */
    private static final double FOR_PULSES = 5e-6;

    /** Two samples to each level that is read. */
    private static final double FOR_LEVELS = 2e-6;

    /** Times in files are rounded, so a rate may be this much below the one that it is meant to be. */
    private static final double ROUNDING = 1.001;

    private SampleRate() {}

    /** For people: {@code 2.5 MS/s}. */
    public static String show(double interval) {
        var rate = new BigDecimal(1 / interval, new MathContext(4));
        int thousands = Math.max(0, Math.min(3, (rate.precision() - rate.scale() - 1) / 3));
        return rate.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString() + " "
                + List.of("", "k", "M", "G").get(thousands) + "S/s";
    }

    /** The longest interval with which all of them can pass. */
    public static double needed(List<Quantity> quantities) {
        return quantities.stream()
                .flatMap(quantity -> Stream.ofNullable(quantity.feature()).map(feature -> needed(quantity, feature)))
                .reduce(FOR_PULSES, Math::min);
    }

    /** The longest interval with which a quantity can pass, as instruments offer them. */
    public static double needed(Quantity quantity, Feature feature) {
        double perSecond = sensitivity(feature);
        double coarsest = coarsest(feature);
        return perSecond == 0
                ? coarsest
                : offered(Math.min(coarsest, Limits.of(quantity, feature).tolerableBlur() / perSecond));
    }

    static boolean showsPulses(Waveform waveform) {
        return suffices(waveform, FOR_PULSES);
    }

    static boolean suffices(Waveform waveform, double interval) {
        return waveform.interval() <= interval * ROUNDING;
    }

    /** With a longer interval the feature cannot be read at all. */
    static double coarsest(Feature feature) {
        return switch (feature) {
            case CHARACTERS, ACKNOWLEDGEMENTS, BIT_RATE, PULSE_WIDTH, PULSE_OFFSET, DELAY -> FOR_PULSES;
            case LINE_VOLTAGE, IDLE_TIME, IDLE_SLOPE, DISTURBANCE, STEADY_CURRENT, CURRENT_STEP, CURRENT_SLOPE ->
                FOR_PULSES;
            default -> FOR_LEVELS;
        };
    }

    /** How much a second more between samples adds to the uncertainty; 0 where it adds nothing. */
    static double sensitivity(Feature feature) {
        return switch (feature) {
            case BIT_RATE -> Timing.BAUD_PER_SECOND;
            case PULSE_WIDTH, PULSE_OFFSET, DELAY, ACTIVE_TIME, EQUALISATION_TIME -> 1;
            default -> 0;
        };
    }

    /** The next shorter interval of the series 1, 2, 5. */
    static double offered(double interval) {
        double decade = Math.pow(10, Math.floor(Math.log10(interval * ROUNDING)));
        double digit = interval * ROUNDING / decade;
        return decade * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1);
    }
}
