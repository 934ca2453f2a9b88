package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.stream.IntStream;

/** The bits of PID_RF_MULTI_PHYSICAL_FEATURES. */
final class Features {

    static final int HEARS_FAST = 0x01;
    static final int HEARS_SLOW = 0x02;
    static final int SENDS_FAST = 0x04;
    static final int SENDS_SLOW = 0x08;
    static final int ALL = 0x1F;

    /** From the lowest bit. */
    private static final List<Parameter<Boolean>> ITEMS = List.of(
            RfDeclaration.HEARS_FAST,
            RfDeclaration.HEARS_SLOW,
            RfDeclaration.SENDS_FAST,
            RfDeclaration.SENDS_SLOW,
            RfDeclaration.FAST_ACK);

    private Features() {}

    static int declared(Bench bench) {
        return IntStream.range(0, ITEMS.size())
                .filter(bit -> bench.declared(ITEMS.get(bit)))
                .map(bit -> 1 << bit)
                .sum();
    }

    /** Has the case apply only to a device with at least these. */
    static Clause<EasyBench> require(Clause<EasyBench> clause, int features) {
        for (int bit = 0; bit < ITEMS.size(); bit++) {
            if ((features >> bit & 1) != 0) {
                clause.appliesIf(ITEMS.get(bit));
            } else {
                clause.dependsOn(ITEMS.get(bit));
            }
        }
        return clause;
    }
}
