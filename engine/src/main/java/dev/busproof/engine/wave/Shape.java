package dev.busproof.engine.wave;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shape of the bits of a character, as KNX 3/2/2, Figures 5, 7 and 10 limit it. */
final class Shape {
    /** Peaks are those of means over this time, so that one noisy sample decides nothing. */
    static final double PEAK_TIME = 2e-6;

    private static final double POINT_A = 0.7;
    private static final double POINT_B = 0.5;

    private final AnalogWaveform voltage;
    private final double blur;

    Shape(AnalogWaveform voltage) {
        this.voltage = voltage;
        this.blur = Noise.bound(voltage, PEAK_TIME);
    }

    Stream<Observation> activeTimes(SerialCharacter character) {
        return character.pulses().stream().map(pulse -> {
            Pulse active = active(pulse);
            return Observation.time(active.start(), active.end(), voltage.interval(), pulse);
        });
    }

    Stream<Observation> equalisationTimes(SerialCharacter character) {
        return character.pulses().stream().map(pulse -> {
            Pulse active = active(pulse);
            return Observation.time(active.end(), active.start() + SerialCharacter.BIT_TIME, voltage.interval(), pulse);
        });
    }

    Stream<Observation> dropsAtStart(SerialCharacter character) {
        return character.pulses().stream()
                .map(pulse -> Observation.drop(
                        before(pulse.start()), PulseFinder.levelAfter(voltage, pulse.start()), blur, pulse));
    }

    Stream<Observation> dropsAtEnd(SerialCharacter character) {
        return character.pulses().stream()
                .map(pulse -> Observation.drop(before(pulse.start()), before(pulse.end()), blur, pulse));
    }

    Stream<Observation> overshoots(SerialCharacter character) {
        return character.pulses().stream().map(pulse -> peak(character, pulse, before(pulse.start())));
    }

    Stream<Observation> levelsAtBitEnd(SerialCharacter character) {
        return character.pulses().stream().map(pulse -> {
            double end = endOfBit(character, pulse);
            return Observation.rise(before(pulse.start()), before(end), blur, pulse.start(), end);
        });
    }

    /** The highest and the lowest level of each one bit. */
    Stream<Observation> oneBitExcursions(SerialCharacter character) {
        return bits().filter(bit -> character.pulseOf(bit).isEmpty()).flatMap(bit -> {
            double from = character.startOf(bit);
            double to = character.startOf(bit + 1);
            DoubleSummaryStatistics levels = voltage.means(from, to - PulseFinder.EDGE_CLEARANCE, PEAK_TIME);
            return Stream.of(levels.getMin(), levels.getMax())
                    .map(level -> Observation.rise(before(from), level, blur, from, to));
        });
    }

    Stream<Observation> dropsInCharacter(SerialCharacter character) {
        double reference = before(character.start());
        return character.pulses().stream()
                .map(pulse -> Observation.drop(
                        reference,
                        voltage.means(pulse.start(), pulse.end(), PEAK_TIME).getMin(),
                        blur,
                        pulse));
    }

    Stream<Observation> peaksInCharacter(SerialCharacter character) {
        double reference = before(character.start());
        return character.pulses().stream().map(pulse -> peak(character, pulse, reference));
    }

    Stream<Observation> referenceDrifts(SerialCharacter character) {
        double reference = before(character.start());
        return bits().map(bit -> Observation.rise(
                reference, before(character.startOf(bit)), blur, character.startOf(bit), character.startOf(bit + 1)));
    }

    private static Stream<Integer> bits() {
        return IntStream.rangeClosed(1, SerialCharacter.STOP_BIT).boxed();
    }

    private Observation peak(SerialCharacter character, Pulse pulse, double reference) {
        double end = endOfBit(character, pulse);
        return Observation.rise(
                reference, voltage.means(pulse.end(), end, PEAK_TIME).getMax(), blur, pulse.start(), end);
    }

    private static double endOfBit(SerialCharacter character, Pulse pulse) {
        return character.startOf(character.bitOf(pulse) + 1);
    }

    /** A pulse too shallow to reach a point keeps the edge at half its depth. */
    private Pulse active(Pulse pulse) {
        double reference = before(pulse.start());
        return new Pulse(
                voltage.crossing(pulse.start(), PulseFinder.EDGE_REACH, reference - POINT_A, true),
                voltage.crossing(pulse.end(), SerialCharacter.BIT_TIME / 2, reference - POINT_B, false));
    }

    private double before(double edge) {
        return PulseFinder.levelBefore(voltage, edge);
    }
}
