package dev.busproof.catalog.rf.physical;

import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Proviso;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One quantity of a transmitter, and how it is read.
 *
 * @param climate null where the text names no temperature
 */
record Sending(Quantity quantity, Band band, @Nullable Climate climate, Signal signal) {
    /** A case takes one capture, which does not say its channel. It stands for F1. */
    private static final Map<Signal, Feature> IN_CAPTURE = Map.of(
            Signal.RF_SHORT_PULSE_MIN, Feature.SHORTEST_CHIP,
            Signal.RF_SHORT_PULSE_MAX, Feature.LONGEST_CHIP,
            Signal.RF_LONG_PULSE_MIN, Feature.SHORTEST_TWO_CHIPS,
            Signal.RF_LONG_PULSE_MAX, Feature.LONGEST_TWO_CHIPS);

    /** @param kind with the limits, and with the id and the title that all channels and temperatures share */
    static Sending of(Quantity kind, Band band, @Nullable Climate climate, Signal signal) {
        Quantity named = new Quantity(
                        kind.id() + "-" + band.id() + (climate == null ? "" : "-" + climate.id()),
                        kind.title() + " on " + band + (climate == null ? "" : " at " + climate),
                        kind.unit(),
                        kind.min(),
                        kind.max(),
                        kind.floor(),
                        true,
                        kind.conditions(),
                        climate == null ? List.of() : List.of(climate.quantity().id()))
                .onlyIf(band.sent().and(kind.proviso()).and(climate == null ? Proviso.ALWAYS : climate.proviso()));
        Feature feature = band == Band.F1 ? IN_CAPTURE.get(signal) : null;
        return new Sending(feature == null ? named : named.readAs(feature), band, climate, signal);
    }

    /** Their quantities, each temperature ahead of those that rest on it. */
    static List<Quantity> quantities(List<Sending> all) {
        var quantities = new ArrayList<Quantity>();
        for (Climate climate : Climate.values()) {
            List<Quantity> there = all.stream()
                    .filter(each -> each.climate == climate)
                    .map(Sending::quantity)
                    .toList();
            if (!there.isEmpty()) {
                quantities.add(climate.quantity());
                quantities.addAll(there);
            }
        }
        all.stream().filter(each -> each.climate == null).map(Sending::quantity).forEach(quantities::add);
        return quantities;
    }
}
