package dev.busproof.engine.wave;

import dev.busproof.engine.measure.Spot;
import org.jspecify.annotations.Nullable;

/**
 * One value of a feature, in the feature's unit.
 *
 * @param blur the part of its uncertainty that comes from sampling and noise
 * @param axis along which it is a distance from {@code origin}; null if it is none
 * @param origin from where it counts
 * @param sign -1 if it counts downwards
 */
record Observation(
        double value, double blur, double from, double to, Spot.@Nullable Axis axis, double origin, int sign) {
    static Observation plain(double value, double blur, double from, double to) {
        return new Observation(value, blur, from, to, null, 0, 1);
    }

    /** The time from one instant to another, shown at a pulse. */
    static Observation time(double origin, double reached, double blur, Pulse at) {
        return new Observation(reached - origin, blur, at.start(), at.end(), Spot.Axis.TIME, origin, 1);
    }

    static Observation rise(double reference, double level, double blur, double from, double to) {
        return new Observation(level - reference, blur, from, to, Spot.Axis.LEVEL, reference, 1);
    }

    static Observation drop(double reference, double level, double blur, Pulse at) {
        return new Observation(reference - level, blur, at.start(), at.end(), Spot.Axis.LEVEL, reference, -1);
    }

    /** Where the limits lie in the plot. */
    Spot.@Nullable Window window(Limits limits) {
        if (axis == null) {
            return null;
        }
        Double ofMin = placed(limits.min());
        Double ofMax = placed(limits.max());
        return sign > 0 ? new Spot.Window(axis, ofMin, ofMax) : new Spot.Window(axis, ofMax, ofMin);
    }

    private @Nullable Double placed(double limit) {
        return Double.isFinite(limit) ? Double.valueOf(origin + sign * limit) : null;
    }
}
