package dev.busproof.catalog.rf.physical;

import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.engine.measure.Proviso;
import dev.busproof.engine.measure.Quantity;

/** The columns of Table 1, where they have different limits for one channel. */
enum Column {
    ANY("", ""),
    READY("", ""),
    FAST("-multi", " of Multi"),
    RF2("-rf2", " of RF2"),
    RF3("-rf3", " of RF3");

    private final String suffix;
    private final String words;

    Column(String suffix, String words) {
        this.suffix = suffix;
        this.words = words;
    }

    Quantity quantity(String id, String title, String unit) {
        return Quantity.demanded(id + suffix, title + words, unit).onlyIf(proviso());
    }

    private Proviso proviso() {
        return switch (this) {
            case ANY -> Proviso.ALWAYS;
            case READY -> Proviso.not(RfDeclaration.MULTI).or(Proviso.not(RfDeclaration.SENDS_FAST));
            case FAST -> Proviso.of(RfDeclaration.MULTI, RfDeclaration.SENDS_FAST);
            case RF2 -> Proviso.of(PhysicalDeclaration.RF2);
            case RF3 -> Proviso.of(PhysicalDeclaration.RF3);
        };
    }
}
