package dev.busproof.engine.wave;

import java.util.Arrays;

/** What an instrument adds to a signal, as far as its samples show. */
final class Noise {
    private static final int PLACES = 4001;

    /** The median size of a second difference of white noise, in standard deviations: 0.6745 times the root of 6. */
    private static final double MEDIAN_SECOND_DIFFERENCE = 1.652;

    /** The worst of some thousand means lies about so many standard deviations out. */
    private static final double COVERAGE = 4;

    /** No 8-bit oscilloscope that shows a TP1 line has coarser steps. Larger ones are those of a drawn signal. */
    private static final double COARSEST_VOLTS = 0.5;

    private static final double COARSEST_AMPERES = 0.01;
    private static final int CLIPPED_SAMPLES = 20;

    private Noise() {}

    /** How far noise and the converter's steps may move the difference of two means of that width. */
    static double bound(AnalogWaveform waveform, double width) {
        double fromSamples =
                deviation(waveform, waveform.interval()) / Math.sqrt(Math.max(1, width / waveform.interval()));
        return COVERAGE * Math.sqrt(2) * fromSamples + step(waveform);
    }

    /** The standard deviation of means of that width. Slopes and the few edges do not enter it. */
    static double deviation(AnalogWaveform waveform, double width) {
        double room = waveform.end() - waveform.start() - 3 * width;
        var differences = new double[PLACES];
        for (int place = 0; place < PLACES && room > 0; place++) {
            double at = waveform.start() + room * place / PLACES;
            differences[place] = Math.abs(waveform.mean(at, at + width)
                    - 2 * waveform.mean(at + width, at + 2 * width)
                    + waveform.mean(at + 2 * width, at + 3 * width));
        }
        Arrays.sort(differences);
        return differences[PLACES / 2] / MEDIAN_SECOND_DIFFERENCE;
    }

    /** Whether a noisy signal lies dead flat at its highest or lowest value, as at the edge of the screen. */
    static boolean isClipped(AnalogWaveform waveform) {
        if (deviation(waveform, waveform.interval()) < step(waveform) / 2 || step(waveform) == 0) {
            return false;
        }
        double lowest = waveform.lowest(waveform.start(), waveform.end());
        double highest = waveform.highest(waveform.start(), waveform.end());
        int run = 0;
        for (int index = 0; index < waveform.size() && run < CLIPPED_SAMPLES; index++) {
            run = waveform.sample(index) == lowest || waveform.sample(index) == highest ? run + 1 : 0;
        }
        return run >= CLIPPED_SAMPLES;
    }

    private static double step(AnalogWaveform waveform) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 1; index < waveform.size(); index++) {
            double step = Math.abs(waveform.sample(index) - waveform.sample(index - 1));
            least = step > 0 && step < least ? step : least;
        }
        return least <= (waveform.unit().equals(AnalogWaveform.VOLTS) ? COARSEST_VOLTS : COARSEST_AMPERES) ? least : 0;
    }
}
