package dev.busproof.engine.wave;

import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Chips;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Caveat;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.measure.Spot;
import dev.busproof.engine.measure.Uncertainty;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pulses of the RF telegrams in a demodulated signal at 32768 chips/s (KNX 8/2/5, 3.1.9). A demodulator gives noise
 * between telegrams, so only those count whose CRCs are right, and only up to their last octet.
 */
final class ChipStream {
    private static final double CHIP = 1.0 / RfChannel.F1.chipsPerSecond();
    private static final int VIOLATION_CHIPS = 3;
    private static final int CHIPS_PER_OCTET = 16;
    private static final double COARSEST = 1e-6;

    /** In seconds: what the text allows the demodulator to add. */
    private static final double DEMODULATOR = 0.5e-6;

    /** So many pulses at the start of a preamble could be noise that happens to fit. */
    private static final int LEAD = 8;

    private final Waveform waveform;
    private final double[] edges;
    private final List<Integer> judged = new ArrayList<>();
    private final List<Integer> leading = new ArrayList<>();
    private int broken;

    ChipStream(Waveform waveform) {
        this.waveform = waveform;
        this.edges = (waveform instanceof LogicWaveform logic ? logic.edges() : crossings((AnalogWaveform) waveform))
                .toArray();
        for (int pulse = 0; pulse + 2 < edges.length; pulse++) {
            if (chips(pulse) == VIOLATION_CHIPS && chips(pulse + 1) == VIOLATION_CHIPS) {
                takeTelegram(pulse);
            }
        }
    }

    Reading reading(Quantity quantity, Feature feature, String source) {
        if (!SampleRate.suffices(waveform, COARSEST)) {
            return Reading.unread(
                    quantity,
                    source,
                    "the capture has " + SampleRate.show(waveform.interval()) + ", and this needs "
                            + SampleRate.show(COARSEST) + " or more");
        }
        int chips = feature == Feature.SHORTEST_CHIP || feature == Feature.LONGEST_CHIP ? 1 : 2;
        Comparator<Integer> byWidth = Comparator.comparingDouble(this::width);
        boolean shortest = feature == Feature.SHORTEST_CHIP || feature == Feature.SHORTEST_TWO_CHIPS;
        return judged.stream()
                .filter(pulse -> chips(pulse) == chips)
                .min(shortest ? byWidth : byWidth.reversed())
                .map(pulse ->
                        reading(quantity, pulse, source).at(spot(pulse), caveat(Limits.of(quantity, feature), chips)))
                .orElseGet(
                        () -> Reading.unread(quantity, source, "the capture has no whole RF telegram with right CRCs"));
    }

    private Reading reading(Quantity quantity, int pulse, String source) {
        var uncertainty = new Uncertainty(List.of(micros(waveform.interval() + DEMODULATOR)));
        return Reading.of(
                quantity,
                micros(width(pulse)),
                uncertainty,
                source + ", " + waveform.name() + " at " + SampleRate.show(waveform.interval()));
    }

    private Spot spot(int pulse) {
        return new Spot(
                edges[pulse], edges[pulse + 1], String.format(Locale.ROOT, "%.4f ms", edges[pulse] * 1000), null);
    }

    private @Nullable Caveat caveat(Limits limits, int chips) {
        if (broken > 0) {
            return new Caveat(Caveat.Effect.NO_PASS, "the capture also has a telegram that cannot be read");
        }
        boolean early = chips == 1 && leading.stream().anyMatch(pulse -> limits.excess(width(pulse)) > 0);
        return early
                ? new Caveat(
                        Caveat.Effect.NO_PASS,
                        "a pulse at the start of a preamble is off, and cannot be told from noise")
                : null;
    }

    /** @param violation the first of its two pulses, which is low whatever the polarity of the demodulator */
    private void takeTelegram(int violation) {
        int first = violation;
        while (first > 0 && chips(first - 1) == 1) {
            first--;
        }
        if (violation - first <= 2 * LEAD) {
            return;
        }
        var text = new StringBuilder();
        int header = Envelope.SYNC_WORD.length();
        int wanted = header + CHIPS_PER_OCTET;
        int end = violation + 2;
        for (; text.length() < wanted && end + 1 < edges.length; end++) {
            text.append(((end - violation) % 2 == 0 ? "0" : "1").repeat(Math.min(chips(end), VIOLATION_CHIPS)));
            if (wanted == header + CHIPS_PER_OCTET && text.length() >= wanted) {
                Octets length = new Chips(text.substring(header, wanted)).fromManchester();
                wanted = length.isEmpty() ? 0 : header + CHIPS_PER_OCTET * Blocks.lengthOnAir(length.u8(0));
            }
        }
        boolean whole = wanted > 0
                && text.length() >= wanted
                && Emission.of(RfChannel.F1, new Chips(text.substring(header, wanted)).fromManchester())
                        .intact();
        if (!whole) {
            broken++;
            return;
        }
        // The first pulse is exempt, and the last runs on into the postamble.
        IntStream.range(first + 1, first + LEAD).forEach(leading::add);
        IntStream.range(first + LEAD, end - 1).forEach(judged::add);
    }

    private double width(int pulse) {
        return edges[pulse + 1] - edges[pulse];
    }

    private int chips(int pulse) {
        return (int) Math.min(Integer.MAX_VALUE, Math.round(width(pulse) / CHIP));
    }

    /** Of the level midway between the two tones, with a tenth of their distance as hysteresis either side. */
    private static DoubleStream crossings(AnalogWaveform signal) {
        double centre = signal.mean(signal.start(), signal.end());
        double low = meanBeyond(signal, centre, false);
        double high = meanBeyond(signal, centre, true);
        double middle = (low + high) / 2;
        DoubleStream.Builder found = DoubleStream.builder();
        boolean above = signal.sample(0) > middle;
        double passed = signal.start();
        for (int index = 1; index < signal.size(); index++) {
            double before = signal.sample(index - 1) - middle;
            double now = signal.sample(index) - middle;
            if ((before > 0) != (now > 0)) {
                passed = signal.time(index - 1) + signal.interval() * before / (before - now);
            }
            if ((now > 0) != above && Math.abs(now) > (high - low) / 10) {
                found.add(passed);
                above = !above;
            }
        }
        return found.build();
    }

    private static double meanBeyond(AnalogWaveform signal, double level, boolean above) {
        return IntStream.range(0, signal.size())
                .mapToDouble(signal::sample)
                .filter(sample -> (sample > level) == above)
                .average()
                .orElse(level);
    }

    private static Amount micros(double seconds) {
        return new Amount(BigDecimal.valueOf(seconds * 1e6).setScale(2, RoundingMode.HALF_EVEN), "µs");
    }
}
