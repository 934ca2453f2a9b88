package dev.busproof.engine.wave;

import dev.busproof.engine.measure.Feature;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes every value that a feature has in the channels that were picked for it. */
final class Gauge {
    private final Channels channels;
    private final List<Waveform> picked;
    private final Function<List<Burst>, Transmission> charged;

    /** @param charged picks the characters that are judged */
    Gauge(Channels channels, List<Waveform> picked, Function<List<Burst>, Transmission> charged) {
        this.channels = channels;
        this.picked = picked;
        this.charged = charged;
    }

    /** Whether it is read from the device's characters, and not from the capture as a whole. */
    static boolean needsCharacters(Feature feature) {
        return switch (feature) {
            case LINE_VOLTAGE,
                    IDLE_TIME,
                    IDLE_SLOPE,
                    DISTURBANCE,
                    STEADY_CURRENT,
                    CURRENT_STEP,
                    CURRENT_SLOPE,
                    SEND_CURRENT -> false;
            default -> true;
        };
    }

    /** Why a capture may give no value of it. */
    static String lack(Feature feature) {
        return switch (feature) {
            case BIT_RATE -> "no character has a parity bit of 0, so none spans nine bits";
            case DELAY -> "the two channels do not show the same characters";
            case DISTURBANCE -> "the line is not at rest, at about the same level, at both ends of the capture";
            case SEND_CURRENT -> "the capture shows no pulse of the transmitter";
            default -> "the capture has nothing to read it from";
        };
    }

    Transmission transmission() {
        return transmission(0);
    }

    Stream<Observation> observe(Feature feature) {
        Waveform first = picked.get(0);
        double interval = first.interval();
        return switch (feature) {
            case CHARACTERS, ACKNOWLEDGEMENTS -> whole((double) transmission().sound(), 0);
            case BIT_RATE -> each(character -> Timing.bitRate(character, interval));
            case PULSE_WIDTH -> each(character -> Timing.widths(character, interval));
            case PULSE_OFFSET -> each(character -> Timing.offsets(character, interval));
            case DELAY ->
                Timing.delays(transmission().characters(), transmission(1).characters(), interval);
            case ACTIVE_TIME -> each(shape()::activeTimes);
            case EQUALISATION_TIME -> each(shape()::equalisationTimes);
            case DROP_AT_START -> each(shape()::dropsAtStart);
            case DROP_AT_END -> each(shape()::dropsAtEnd);
            case OVERSHOOT -> each(shape()::overshoots);
            case LEVEL_AT_BIT_END -> each(shape()::levelsAtBitEnd);
            case ONE_BIT_EXCURSION -> each(shape()::oneBitExcursions);
            case DROP_IN_CHARACTER -> each(shape()::dropsInCharacter);
            case PEAK_IN_CHARACTER -> each(shape()::peaksInCharacter);
            case REFERENCE_DRIFT -> each(shape()::referenceDrifts);
            case LINE_VOLTAGE, STEADY_CURRENT ->
                whole(analog().median(), Noise.bound(analog(), first.end() - first.start()));
            case IDLE_TIME ->
                Stream.of(Drift.ofVoltage(analog(), channels.bursts(first)).idleTime());
            case IDLE_SLOPE -> Drift.ofVoltage(analog(), channels.bursts(first)).slopes();
            case DISTURBANCE ->
                Drift.ofVoltage(analog(), channels.bursts(first)).disturbance();
            case CURRENT_STEP -> Stream.of(Drift.ofCurrent(analog()).step());
            case CURRENT_SLOPE -> Drift.ofCurrent(analog()).slopes();
            case SHORTEST_CHIP, LONGEST_CHIP, SHORTEST_TWO_CHIPS, LONGEST_TWO_CHIPS ->
                throw new IllegalArgumentException(feature + " is no feature of TP1.");
            case SEND_CURRENT -> Drift.ofCurrent(analog()).sendCurrents();
        };
    }

    private Transmission transmission(int channel) {
        return charged.apply(channels.bursts(picked.get(channel)));
    }

    private Stream<Observation> each(Function<SerialCharacter, Stream<Observation>> values) {
        return transmission().characters().stream().flatMap(values);
    }

    private Stream<Observation> whole(double value, double blur) {
        return Stream.of(Observation.plain(
                value, blur, picked.get(0).start(), picked.get(0).end()));
    }

    private Shape shape() {
        return new Shape(analog());
    }

    private AnalogWaveform analog() {
        return (AnalogWaveform) picked.get(0);
    }
}
