package dev.busproof.engine.wave;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a voltage or a current does outside telegrams, from one bit time to the next. */
final class Drift {
    private static final double BLOCK = SerialCharacter.BIT_TIME;

    /** The line gets this long to settle after a telegram. */
    private static final double AFTERMATH = 10 * BLOCK;

    /** The least drop at which a receiver may turn on (KNX 3/2/2, Figure 18). */
    private static final double DISTURBING_VOLTS = 0.45;

    /** A current that swings by so much within one bit time, both up and down, is that of the transmitter. */
    private static final double SENDING_AMPERES = 0.03;

    private final AnalogWaveform waveform;
    private final int blocks;
    private final BitSet busy = new BitSet();

    private Drift(AnalogWaveform waveform) {
        this.waveform = waveform;
        this.blocks = (int) Math.min(waveform.size(), (waveform.end() - waveform.start()) / BLOCK);
    }

    static Drift ofVoltage(AnalogWaveform voltage, List<Burst> bursts) {
        var drift = new Drift(voltage);
        bursts.stream().filter(Burst::isTraffic).forEach(burst -> drift.leaveOut(burst.start(), burst.end()));
        return drift;
    }

    static Drift ofCurrent(AnalogWaveform current) {
        var drift = new Drift(current);
        for (int block = 0; block < drift.blocks; block++) {
            double from = drift.time(block);
            double floor = Math.max(current.lowest(from - BLOCK, from), current.lowest(from + BLOCK, from + 2 * BLOCK));
            if (current.highest(from, from + BLOCK) - floor > SENDING_AMPERES) {
                drift.leaveOut(from, from + BLOCK);
            }
        }
        return drift;
    }

    Observation idleTime() {
        return Observation.plain(quiet().count() * BLOCK, BLOCK, waveform.start(), waveform.end());
    }

    Observation step() {
        double rise = waveform.mean(waveform.end() - AFTERMATH, waveform.end())
                - waveform.mean(waveform.start(), waveform.start() + AFTERMATH);
        return Observation.plain(rise, Noise.bound(waveform, AFTERMATH), waveform.start(), waveform.end());
    }

    Stream<Observation> slopes() {
        double blur = Noise.bound(waveform, BLOCK) / BLOCK;
        return quiet().filter(block -> block > 0 && !busy.get(block - 1))
                .mapToObj(block -> Observation.plain(
                        Math.abs(mean(block) - mean(block - 1)) / BLOCK, blur, time(block - 1), time(block + 1)));
    }

    /**
     * From the first to the last time at which the line is away from its levels at both ends of the capture. Empty if
     * the capture does not begin and end at rest.
     */
    Stream<Observation> disturbance() {
        int margin = (int) Math.round(AFTERMATH / BLOCK);
        if (blocks < 3 * margin || Math.abs(mean(0) - mean(blocks - 1)) > 2 * DISTURBING_VOLTS) {
            return Stream.empty();
        }
        double slack = DISTURBING_VOLTS + Noise.bound(waveform, Shape.PEAK_TIME);
        double low = Math.min(mean(0), mean(blocks - 1)) - slack;
        double high = Math.max(mean(0), mean(blocks - 1)) + slack;
        int[] away = quiet().filter(block -> {
                    DoubleSummaryStatistics levels = waveform.means(time(block), time(block + 1), Shape.PEAK_TIME);
                    return levels.getMin() < low || levels.getMax() > high;
                })
                .toArray();
        if (away.length == 0) {
            return Stream.of(Observation.plain(0, 2 * BLOCK, waveform.start(), waveform.end()));
        }
        var span = new Pulse(time(away[0]), time(away[away.length - 1] + 1));
        boolean whole = away[0] >= margin && away[away.length - 1] < blocks - margin;
        return whole ? Stream.of(Observation.time(span.start(), span.end(), 2 * BLOCK, span)) : Stream.empty();
    }

    /** The highest current of each bit time in which the transmitter works. */
    Stream<Observation> sendCurrents() {
        double steady = waveform.median();
        double blur = Noise.bound(waveform, Shape.PEAK_TIME);
        return busy.stream().filter(block -> block < blocks).mapToObj(block -> {
            double peak = waveform.means(time(block), time(block + 1), Shape.PEAK_TIME)
                    .getMax();
            return Observation.rise(steady, peak, blur, time(block), time(block + 1));
        });
    }

    private void leaveOut(double from, double to) {
        busy.set(Math.max(0, block(from) - 1), block(to + AFTERMATH) + 1);
    }

    private IntStream quiet() {
        return IntStream.range(0, blocks).filter(block -> !busy.get(block));
    }

    private int block(double time) {
        return (int) Math.min(blocks, (time - waveform.start()) / BLOCK);
    }

    private double time(int block) {
        return waveform.start() + block * BLOCK;
    }

    private double mean(int block) {
        return waveform.mean(time(block), time(block + 1));
    }
}
