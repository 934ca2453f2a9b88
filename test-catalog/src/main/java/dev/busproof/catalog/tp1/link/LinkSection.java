package dev.busproof.catalog.tp1.link;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.catalog.tp1.Tp1Declaration;
import dev.busproof.catalog.tp1.Tp1Section;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import java.util.function.Function;

/** The sections of KNX 3/2/2 whose cases exchange characters with the device. */
public enum LinkSection {
    PHYSICAL_SERVICES("1.4", "Physical layer: services"),
    PHYSICAL_BEHAVIOUR("1.5", "Physical layer: bus free detection and collisions"),
    FORMATS("2.2", "Data link layer: frame formats"),
    ACCESS("2.3", "Data link layer: medium access"),
    SERVICES("2.4", "Data link layer: services"),
    PROTOCOL("2.5", "Data link layer: protocol"),
    STATES("2.6", "Data link layer: state machine"),
    BRIDGE("2.9", "Data link layer: bridges"),
    ROUTER("2.10", "Data link layer: routers");

    private final String number;
    private final String title;

    LinkSection(String number, String title) {
        this.number = number;
        this.title = title;
    }

    /** The purpose of a case. The text has requirements alone, so each case says how Busproof tests its own. */
    public static String method(String requirement, String stimulus) {
        return requirement + " The method is Busproof's own: " + stimulus;
    }

    public Chapter chapter() {
        return new Chapter(Tp1Section.SUITE, number, title);
    }

    /** A case that chooses each character and each acknowledgement. */
    public Clause<WireBench> onWire(String clause, String caseTitle) {
        return clause(clause, caseTitle, WireBench::new).needs(Equipment.FRAME_INJECTOR);
    }

    /** A case that gets by with an ordinary interface and an ordinary monitor. */
    public Clause<MonitorBench> monitored(String clause, String caseTitle) {
        return clause(clause, caseTitle, MonitorBench::new)
                .needs(Equipment.BUS, Equipment.SEPARATE_BUS, Equipment.BUS_MONITOR);
    }

    private <B extends LinkBench> Clause<B> clause(String clause, String caseTitle, Function<CaseContext, B> bench) {
        return new Clause<>(chapter(), clause, caseTitle, bench)
                .appliesIf(Tp1Declaration.ON_TP1)
                .forKind(LinkDeclaration.LINK_LAYER)
                .onlyIsolated()
                .parameters(Timing.PRESENCE_TIMEOUT, Timing.RESTART_TIMEOUT, LinkBench.RESPONSE_TIME);
    }
}
