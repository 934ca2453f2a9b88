package dev.busproof.engine.wave;

import java.util.ArrayList;
import java.util.List;

/** Finds the whole pulses of a waveform. Those of a voltage are timed at half their depth. */
final class PulseFinder {
    /** Anything narrower is ringing or a spike. */
    private static final double NARROWEST = 2e-6;

    private static final double LEAST_DEPTH = 0.25;
    private static final double SHARE_OF_DEEPEST = 1.0 / 3;

    /** Less than any transmitter makes (KNX 3/2/2, Figure 13), so that a strong sender cannot hide a weak one. */
    private static final double SURE_DEPTH = 2;

    /** How long before it was noticed an edge has not yet begun. */
    private static final double SLOWEST_EDGE = 8e-6;

    /** The least time that Figure 7 leaves a zero for its equalisation. */
    private static final double EQUALISATION = 50e-6;

    private static final double TIMES_NOISE = 6;

    /** How far from where it was noticed an edge is sought. */
    static final double EDGE_REACH = 10e-6;

    /** A level is read over this time, and as far from the edge beside it as the second figure says. */
    private static final double LEVEL_TIME = 4e-6;

    static final double EDGE_CLEARANCE = 3e-6;

    private PulseFinder() {}

    static List<Pulse> in(Waveform waveform) {
        List<Pulse> all =
                waveform instanceof AnalogWaveform analog ? dips(analog) : ((LogicWaveform) waveform).pulses();
        return all.stream().filter(pulse -> pulse.width() >= NARROWEST).toList();
    }

    static double levelBefore(AnalogWaveform waveform, double edge) {
        return waveform.mean(edge - EDGE_CLEARANCE - LEVEL_TIME, edge - EDGE_CLEARANCE);
    }

    static double levelAfter(AnalogWaveform waveform, double edge) {
        return waveform.mean(edge + EDGE_CLEARANCE, edge + EDGE_CLEARANCE + LEVEL_TIME);
    }

    private static List<Pulse> dips(AnalogWaveform waveform) {
        double idle = waveform.median();
        double deepest = idle
                - waveform.means(waveform.start(), waveform.end(), 2 * LEVEL_TIME)
                        .getMin();
        double noise = Noise.deviation(waveform, waveform.interval());
        double depth =
                Math.max(Math.max(LEAST_DEPTH, TIMES_NOISE * noise), Math.min(SURE_DEPTH, deepest * SHARE_OF_DEEPEST));
        var pulses = new ArrayList<Pulse>();
        int began = beginsWithinPulse(waveform, depth) ? 0 : -1;
        double base = idle;
        for (int index = 1; index < waveform.size(); index++) {
            double sample = waveform.sample(index);
            if (began < 0 && idle - sample > depth) {
                // The line may have sunk within the character. Above its idle level it may be in an overshoot.
                base = Math.min(idle, levelBefore(waveform, waveform.time(index) - SLOWEST_EDGE));
                began = base - sample > depth ? index : -1;
            } else if (began < 0 && fallsFromRaisedLine(waveform, index, Math.max(depth, SURE_DEPTH), pulses)) {
                base = levelBefore(waveform, waveform.time(index) - SLOWEST_EDGE);
                began = index;
            } else if (began >= 0 && base - sample < depth / 4) {
                if (began > 0 && (index - began) * waveform.interval() >= NARROWEST) {
                    pulses.add(timed(waveform, waveform.time(began), waveform.time(index)));
                }
                began = -1;
            }
        }
        return pulses;
    }

    /** Judged by what follows, since traffic that lifts the line also lifts its median. */
    private static boolean beginsWithinPulse(AnalogWaveform waveform, double depth) {
        double later = Math.min(
                waveform.median(), waveform.highest(waveform.start(), waveform.start() + SerialCharacter.BIT_TIME));
        return waveform.sample(0) < later - depth / 2;
    }

    /** Earlier zeros may have lifted the line (KNX 3/2/2, Figure 10). Soon after one, a fall is its equalisation. */
    private static boolean fallsFromRaisedLine(AnalogWaveform waveform, int index, double depth, List<Pulse> earlier) {
        int before = index - (int) Math.ceil(SLOWEST_EDGE / waveform.interval());
        return before >= 0
                && waveform.sample(before) - waveform.sample(index) > depth
                && !earlier.isEmpty()
                && waveform.time(index) - earlier.get(earlier.size() - 1).end() > EQUALISATION;
    }

    private static Pulse timed(AnalogWaveform waveform, double began, double ended) {
        double reach = EDGE_REACH + waveform.interval();
        double reference = levelBefore(waveform, began);
        return new Pulse(
                waveform.crossing(began, reach, (reference + levelAfter(waveform, began)) / 2, true),
                waveform.crossing(ended, reach, (reference + levelBefore(waveform, ended)) / 2, false));
    }
}
