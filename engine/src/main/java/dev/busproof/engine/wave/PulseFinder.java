package dev.busproof.engine.wave;

import java.util.ArrayList;
import java.util.List;

/** Finds the whole pulses of a waveform. Those of a voltage are timed at half their depth. */
final class PulseFinder {
    /** Anything narrower is ringing or a spike. */
    private static final double NARROWEST = 2e-6;

    private static final double LEAST_DEPTH = 0.25;
    private static final double SHARE_OF_DEEPEST = 1.0 / 3;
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
        double depth = Math.max(Math.max(LEAST_DEPTH, TIMES_NOISE * noise), deepest * SHARE_OF_DEEPEST);
        var pulses = new ArrayList<Pulse>();
        int began = waveform.sample(0) < idle - depth / 2 ? 0 : -1;
        for (int index = 1; index < waveform.size(); index++) {
            double drop = idle - waveform.sample(index);
            if (began < 0 && drop > depth) {
                began = index;
            } else if (began >= 0 && drop < depth / 4) {
                if (began > 0 && (index - began) * waveform.interval() >= NARROWEST) {
                    pulses.add(timed(waveform, idle, waveform.time(began), waveform.time(index)));
                }
                began = -1;
            }
        }
        return pulses;
    }

    private static Pulse timed(AnalogWaveform waveform, double idle, double began, double ended) {
        double reach = EDGE_REACH + waveform.interval();
        return new Pulse(
                waveform.crossing(began, reach, (idle + levelAfter(waveform, began)) / 2, true),
                waveform.crossing(ended, reach, (idle + levelBefore(waveform, ended)) / 2, false));
    }
}
