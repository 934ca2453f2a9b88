package dev.busproof.catalog.rf.bench;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Suite;
import java.util.function.Function;

/** The sections of KNX 8/2/5 that hold cases. */
public enum RfSection {
    PHYSICAL("3.1", "Physical layer"),
    CHIPS("3.2", "Data link layer: the chips"),
    FIELDS("3.3", "Data link layer: the fields"),
    TRANSPORT("3.5", "Transport layer"),
    MANAGEMENT("3.6", "Management"),
    RETRANSMITTERS("4", "Retransmitters"),
    PUSH_BUTTON("5", "Push-button mode"),
    FUNCTIONS("6", "Function properties of the easy modes"),
    MULTI_CONTROLLER("7.2", "Multi: configuration by a controller"),
    MULTI_PUSH_BUTTON("7.3", "Multi: configuration by push-button");

    public static final Suite SUITE = new Suite("rf", "Radio (KNX RF)", "KNX Volume 8/2/5, RF tests", "02.02.01");

    private final String number;
    private final String title;

    RfSection(String number, String title) {
        this.number = number;
        this.title = title;
    }

    /** A case that needs no radio equipment of the rig. */
    public <B extends Bench> Clause<B> offAir(String clause, String caseTitle, Function<CaseContext, B> bench) {
        return new Clause<>(new Chapter(SUITE, number, title), clause, caseTitle, bench).forKind(RfDeclaration.DEVICE);
    }

    /** A case that needs a sniffer, and sends only where the device can receive. */
    public <B extends RfBench> Clause<B> listening(String clause, String caseTitle, Function<CaseContext, B> bench) {
        return offAir(clause, caseTitle, bench)
                .needs(Equipment.RF_SNIFFER)
                .needs(this == RETRANSMITTERS ? new Equipment[] {Equipment.RF_MONITOR} : new Equipment[0])
                .onlyIsolated()
                .parameters(Timing.PRESENCE_TIMEOUT, RfBench.ANSWER_TIME, RfBench.SILENCE_TIME);
    }

    /** A case that talks to the device. */
    public <B extends RfBench> Clause<B> clause(String clause, String caseTitle, Function<CaseContext, B> bench) {
        return listening(clause, caseTitle, bench)
                .appliesIf(RfDeclaration.RECEIVES)
                .needs(Equipment.RF_SENDER)
                .errata(RfErrata.FRAME_NUMBERS, RfErrata.LEFTOVERS, RfErrata.WAITING_TIMES);
    }

    public Clause<RfBench> clause(String clause, String caseTitle) {
        return clause(clause, caseTitle, RfBench::new);
    }
}
