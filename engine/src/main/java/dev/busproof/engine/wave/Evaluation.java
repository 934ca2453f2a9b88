package dev.busproof.engine.wave;

import dev.busproof.engine.measure.Caveat;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.measure.Spot;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads quantities from a capture. A refusal is an {@link IllegalArgumentException} with a sentence for the user. */
public final class Evaluation {
    private final Channels channels;
    private final Probing probing;
    private final String source;

    /** @param source names the file or the instrument */
    public Evaluation(Capture capture, Probing probing, String source) {
        this.channels = new Channels(capture, probing.channels());
        this.probing = probing;
        this.source = source;
    }

    /** One reading for each of the quantities that has a feature. */
    public List<Reading> readings(List<Quantity> quantities) {
        Function<List<Burst>, Transmission> charged =
                quantities.stream().anyMatch(quantity -> quantity.feature() == Feature.ACKNOWLEDGEMENTS)
                        ? Transmission::acknowledgementsIn
                        : bursts -> Transmission.in(bursts, probing.sender());
        return quantities.stream()
                .filter(quantity -> quantity.feature() != null)
                .map(quantity -> reading(quantity, pick(quantity, quantities), charged))
                .toList();
    }

    /** The channels that the quantities are read from. */
    public List<Waveform> channelsOf(List<Quantity> quantities) {
        return quantities.stream()
                .filter(quantity -> quantity.feature() != null)
                .flatMap(quantity -> pick(quantity, quantities).stream())
                .distinct()
                .toList();
    }

    /** Empty for a current. */
    public List<Burst> bursts(Waveform channel) {
        return channels.bursts(channel);
    }

    /** Where a case compares two channels, it counts its characters in the first. */
    private List<Waveform> pick(Quantity quantity, List<Quantity> ofCase) {
        Feature.Source wanted = Objects.requireNonNull(quantity.feature()).source();
        boolean paired = ofCase.stream()
                .flatMap(other -> Stream.ofNullable(other.feature()))
                .anyMatch(feature -> feature.source() == Feature.Source.TWO_CHANNELS);
        List<Waveform> pair =
                paired && wanted == Feature.Source.PULSES ? channels.of(Feature.Source.TWO_CHANNELS) : List.of();
        return pair.isEmpty() ? channels.of(wanted) : pair.subList(0, 1);
    }

    private Reading reading(Quantity quantity, List<Waveform> picked, Function<List<Burst>, Transmission> charged) {
        Feature feature = Objects.requireNonNull(quantity.feature());

        if (picked.isEmpty()) {
            return Reading.unread(
                    quantity, source, "it needs " + feature.source().description());
        }
        Waveform waveform = picked.get(0);
        if (feature.source() == Feature.Source.CHIPS) {
            return new ChipStream(waveform).reading(quantity, feature, source);
        }
        if (!SampleRate.suffices(waveform, SampleRate.coarsest(feature))) {
            return Reading.unread(quantity, source, tooCoarse(waveform, SampleRate.needed(quantity, feature)));
        }
        var gauge = new Gauge(channels, picked, charged);
        Transmission sent = Gauge.needsCharacters(feature) ? gauge.transmission() : new Transmission(List.of(), null);
        if (Gauge.needsCharacters(feature)
                && !feature.isCount()
                && 2 * sent.sound() <= sent.characters().size()) {
            return Reading.unread(quantity, source, undecodable(sent));
        }
        var accuracy = new Accuracy(feature, probing.vertical());
        Limits limits = Limits.of(quantity, feature);
        return gauge.observe(feature)
                .max(byGravity(limits, accuracy))
                .map(worst -> accuracy.reading(quantity, worst, origin(picked, sent))
                        .at(
                                spot(worst, waveform, limits, sent),
                                quantity.binding() ? caveat(quantity, feature, waveform, sent, worst) : null))
                .orElseGet(() -> Reading.unread(quantity, source, Gauge.lack(feature)));
    }

    /** So that the one value decides as all of them would, under either decision rule. */
    private static Comparator<Observation> byGravity(Limits limits, Accuracy accuracy) {
        return Comparator.<Observation>comparingInt(each -> {
                    double excess = limits.excess(each.value());
                    double uncertainty = accuracy.uncertainty(each);
                    return excess > uncertainty ? 3 : excess > 0 ? 2 : excess > -uncertainty ? 1 : 0;
                })
                .thenComparingDouble(each -> limits.excess(each.value()));
    }

    private static @Nullable Caveat caveat(
            Quantity quantity, Feature feature, Waveform waveform, Transmission sent, Observation worst) {
        double needed = SampleRate.needed(quantity, feature);
        if (!SampleRate.suffices(waveform, needed)) {
            return new Caveat(Caveat.Effect.NO_PASS, tooCoarse(waveform, needed));
        }
        if (sent.sound() < sent.characters().size()) {
            return new Caveat(Caveat.Effect.NO_PASS, unsound(sent) + ", so a pulse may have been missed");
        }
        double sensitivity = SampleRate.sensitivity(feature);
        if (sensitivity == 0) {
            boolean clipped = waveform instanceof AnalogWaveform analog && Noise.isClipped(analog);
            return clipped
                    ? new Caveat(Caveat.Effect.NO_PASS, "the signal is cut off at the edge of the instrument's range")
                    : null;
        }
        double margin = Math.abs(Limits.of(quantity, feature).excess(worst.value())) / sensitivity;
        double finer = SampleRate.offered(Math.max(margin / 2, waveform.interval() / 10));
        return new Caveat(
                Caveat.Effect.ADVICE, "so near to it, the capture needs " + SampleRate.show(finer) + " or more");
    }

    private static String tooCoarse(Waveform waveform, double needed) {
        return "the capture has " + SampleRate.show(waveform.interval()) + ", and this needs " + SampleRate.show(needed)
                + " or more";
    }

    private static String undecodable(Transmission sent) {
        if (sent.characters().isEmpty()) {
            return "the capture has no " + (sent.sender() == null ? "whole character" : "frame from " + sent.sender());
        }
        return unsound(sent) + ", so the capture does not show TP1";
    }

    private static String unsound(Transmission sent) {
        return (sent.characters().size() - sent.sound()) + " of "
                + sent.characters().size() + " characters have a wrong parity or framing";
    }

    private static @Nullable Spot spot(Observation worst, Waveform waveform, Limits limits, Transmission sent) {
        if (worst.from() == waveform.start() && worst.to() == waveform.end()) {
            return null;
        }
        String place = sent.place(worst.from()) + String.format(Locale.ROOT, "%.4f ms", worst.from() * 1000);
        return new Spot(worst.from(), worst.to(), place, worst.window(limits));
    }

    private String origin(List<Waveform> picked, Transmission sent) {
        return source + ", " + Capture.names(picked) + " at "
                + SampleRate.show(picked.get(0).interval())
                + (sent.sender() == null ? "" : ", frames from " + sent.sender());
    }
}
