package dev.busproof.engine.measure;

import org.jspecify.annotations.Nullable;

/**
 * Where in a waveform a reading was taken. Times are seconds on the capture's own axis.
 *
 * @param place in words
 * @param window the limits as they lie in the plot; null for a quantity that is no distance along an axis
 */
public record Spot(
        double from, double to, String place, @Nullable Window window) {
    public enum Axis {
        TIME,
        LEVEL
    }

    /** In seconds, volts or amperes. A side without a limit is null. */
    public record Window(
            Axis axis, @Nullable Double low, @Nullable Double high) {}
}
