package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.catalog.tp1.Tp1Declaration;
import dev.busproof.catalog.tp1.Tp1Section;
import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The cases on the signal of a TP1 device and on how it takes its power (KNX 3/2/2, 1 to 1.2). */
public final class PhysicalSuite {
    private PhysicalSuite() {}

    public static List<TestCase> cases() {
        return Stream.of(
                        CodingCases.all(),
                        MaskCases.all(),
                        TransmitterCases.all(),
                        LoadCases.all(),
                        ThresholdCases.all(),
                        DecodingCases.all(),
                        SwitchOnCases.all(),
                        SwitchOffCases.all(),
                        RemotePowerCases.all())
                .flatMap(List::stream)
                .toList();
    }

    /** A case that chooses each character, or each pulse. */
    static Clause<WireBench> onWire(Tp1Section section, String clause, String title) {
        return clause(section, clause, title, WireBench::new).needs(Equipment.FRAME_INJECTOR);
    }

    /** A case that gets by with an ordinary interface and an ordinary monitor. */
    static Clause<MonitorBench> monitored(String clause, String title) {
        return clause(Tp1Section.ATTACHMENT, clause, title, MonitorBench::new)
                .needs(Equipment.BUS, Equipment.SEPARATE_BUS, Equipment.BUS_MONITOR);
    }

    private static <B extends LinkBench> Clause<B> clause(
            Tp1Section section, String clause, String title, Function<CaseContext, B> bench) {
        return new Clause<>(section.chapter(), clause, title, bench)
                .appliesIf(Tp1Declaration.ON_TP1)
                .onlyIsolated()
                .parameters(Timing.PRESENCE_TIMEOUT, Timing.RESTART_TIMEOUT, LinkBench.RESPONSE_TIME);
    }
}
