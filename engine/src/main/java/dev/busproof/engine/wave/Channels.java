package dev.busproof.engine.wave;

import dev.busproof.engine.measure.Feature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Picks the channels of a capture that a feature is read from, and decodes each once. */
final class Channels {
    private final Capture capture;
    private final List<Waveform> offered;
    private final Map<Waveform, List<Burst>> decoded = new HashMap<>();

    Channels(Capture capture, List<String> named) {
        this.capture = capture;
        this.offered = named.isEmpty()
                ? capture.channels()
                : named.stream().map(capture::channel).distinct().toList();
    }

    List<Burst> bursts(Waveform waveform) {
        return waveform.unit().equals(AnalogWaveform.AMPERES)
                ? List.of()
                : decoded.computeIfAbsent(waveform, Decoder::decode);
    }

    /** Empty if the capture has too few that fit. */
    List<Waveform> of(Feature.Source source) {
        int wanted = source == Feature.Source.TWO_CHANNELS ? 2 : 1;
        List<Waveform> fitting =
                offered.stream().filter(channel -> fits(channel, source)).toList();
        if (fitting.size() <= wanted) {
            return fitting.size() == wanted ? fitting : List.of();
        }
        List<Waveform> active = fitting.stream().filter(this::carriesTraffic).toList();
        if (active.size() == wanted) {
            return active;
        }
        if (active.size() < wanted && !SampleRate.showsPulses(fitting.get(0))) {
            // Whichever is taken, the answer is the sample rate that it needs.
            return fitting.subList(0, wanted);
        }
        throw new IllegalArgumentException("The capture has the channels " + Capture.names(capture.channels())
                + ". Name " + (wanted == 1 ? "the one" : "the two") + " to judge.");
    }

    private boolean carriesTraffic(Waveform channel) {
        List<Burst> bursts = bursts(channel);
        return 2 * bursts.stream().filter(Burst::isTraffic).count() > bursts.size();
    }

    private static boolean fits(Waveform channel, Feature.Source source) {
        return switch (source) {
            case PULSES, TWO_CHANNELS, CHIPS -> !channel.unit().equals(AnalogWaveform.AMPERES);
            case VOLTAGE -> channel.unit().equals(AnalogWaveform.VOLTS);
            case CURRENT -> channel.unit().equals(AnalogWaveform.AMPERES);
        };
    }
}
