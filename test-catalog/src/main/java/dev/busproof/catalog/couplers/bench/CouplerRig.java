package dev.busproof.catalog.couplers.bench;

import dev.busproof.catalog.couplers.CouplersDeclaration;
import dev.busproof.catalog.couplers.CouplersSection;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.sequence.SequenceBench;
import dev.busproof.engine.sequence.SequenceRig;
import dev.busproof.engine.settings.Parameter;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The rig of KNX 9/3, 4.7.2: a coupler between two lines, with the tester on both. */
public final class CouplerRig implements SequenceRig {
    public static final IndividualAddress MAIN_TESTER = IndividualAddress.of(10, 15, 254);
    public static final IndividualAddress SUB_TESTER = IndividualAddress.of(15, 15, 241);

    public static final Parameter<IndividualAddress> ADDRESS = Parameter.named(
                    "coupler-address", "Address of the coupler", "The one that it has before and after each case.")
            .individualAddress("15.15.0");

    private static final Erratum PREPARATION = new Erratum(
            "couplers-preparation",
            "The text names the settings that a test needs, but not the telegrams that make them, and builds on those of the test before.",
            "Each case makes all its settings itself, through the properties of KNX 3/5/1 where the declaration allows it and otherwise through the operator. The coupler is set to acknowledge only what it routes.");
    private static final Erratum TIMES = new Erratum(
            "couplers-times",
            "No time is given for a frame to appear, nor for how long none may.",
            "They are the parameters frame-timeout and quiet-window. After a silence the coupler must still answer. The repeat flag is never compared.");

    @Override
    public String id() {
        return "coupler";
    }

    @Override
    public Map<String, Optional<IndividualAddress>> lines() {
        return Map.of(OpenRig.MAIN_LINE, Optional.of(MAIN_TESTER), OpenRig.SUB_LINE, Optional.of(SUB_TESTER));
    }

    @Override
    public Map<String, Consumer<String>> settings() {
        return CouplerSetup.CHECKS;
    }

    @Override
    public Clause<SequenceBench> clause(Chapter chapter, String number, String title) {
        Clause<SequenceBench> clause = new Clause<SequenceBench>(chapter, number, title, CouplerBench::begin)
                .appliesIf(CouplersDeclaration.TP1_COUPLER)
                .needs(Equipment.TWO_LINES, Equipment.LINE_MONITOR)
                .onlyIsolated()
                .parameters(ADDRESS, Timing.PRESENCE_TIMEOUT, Timing.RESTART_TIMEOUT, Timing.RESTART_PAUSE);
        return chapter.suite().equals(CouplersSection.SUITE) ? clause.errata(PREPARATION, TIMES) : clause;
    }
}
