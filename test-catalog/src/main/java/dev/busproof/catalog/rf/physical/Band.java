package dev.busproof.catalog.rf.physical;

import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.measure.Proviso;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Locale;

/** The channels of Table 1, with those that BiBat 2, RF2 and RF3 add to the five of RF1. */
enum Band {
    F1("F1", RfChannel.F1),
    F2("F2", RfChannel.F2),
    F3("F3", RfChannel.F3),
    F4("F4", RfChannel.F1, 869_525_000),
    S1("S1", RfChannel.S1),
    S2("S2", RfChannel.S2),
    LOW("433", RfChannel.F1, 433_500_000);

    /** One for each chip rate and each range of frequencies, for what the text does not demand of every channel. */
    static final List<Band> ONE_OF_A_KIND = List.of(F1, S1, LOW);

    private final String label;
    private final RfChannel framing;
    private final int hertz;

    Band(String label, RfChannel channel) {
        this(label, channel, channel.hertz());
    }

    /** @param framing the channel whose chip rate and frames it has */
    Band(String label, RfChannel framing, int hertz) {
        this.label = label;
        this.framing = framing;
        this.hertz = hertz;
    }

    String id() {
        return label.toLowerCase(Locale.ROOT);
    }

    RfChannel framing() {
        return framing;
    }

    boolean slow() {
        return framing.slow();
    }

    Tuning tuning() {
        return Tuning.of(hertz, framing.chipsPerSecond());
    }

    Proviso sent() {
        return used(RfDeclaration.SENDS_FAST, RfDeclaration.SENDS_SLOW);
    }

    /** Of the devices that have a receiver. */
    Proviso heard() {
        return used(RfDeclaration.HEARS_FAST, RfDeclaration.HEARS_SLOW);
    }

    /** Whatever its features, a Multi device has F1 for its Ready frames. */
    private Proviso used(Parameter<Boolean> fast, Parameter<Boolean> slow) {
        return switch (this) {
            case F1 ->
                Proviso.of(PhysicalDeclaration.RF1)
                        .or(Proviso.of(RfDeclaration.MULTI))
                        .or(Proviso.of(RfDeclaration.BIBAT));
            case F2 -> Proviso.of(RfDeclaration.MULTI, fast);
            case F3 -> Proviso.of(RfDeclaration.MULTI, fast, RfDeclaration.F3);
            case F4 -> Proviso.of(PhysicalDeclaration.F4);
            case S1, S2 -> Proviso.of(RfDeclaration.MULTI, slow);
            case LOW -> Proviso.of(PhysicalDeclaration.RF2).or(Proviso.of(PhysicalDeclaration.RF3));
        };
    }

    @Override
    public String toString() {
        return this == LOW ? "433.5 MHz" : label;
    }
}
