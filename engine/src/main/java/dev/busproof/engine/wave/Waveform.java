package dev.busproof.engine.wave;

/** One channel of a capture. Times are seconds on the capture's own axis. */
public sealed interface Waveform permits AnalogWaveform, LogicWaveform {
    String name();

    /** V, A, or empty for logic levels. */
    String unit();

    double start();

    double end();

    /** From one sample to the next. */
    double interval();

    double lowest(double from, double to);

    double highest(double from, double to);
}
