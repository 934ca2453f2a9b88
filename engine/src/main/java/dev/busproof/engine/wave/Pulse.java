package dev.busproof.engine.wave;

/** The active part of a zero bit, in seconds. */
public record Pulse(double start, double end) {
    public double width() {
        return end - start;
    }
}
