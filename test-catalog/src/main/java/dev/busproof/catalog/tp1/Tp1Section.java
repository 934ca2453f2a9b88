package dev.busproof.catalog.tp1;

import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Suite;

/** The sections of KNX 3/2/2 that hold cases. A clause with several requirements gives each a suffix. */
public enum Tp1Section {
    MEDIUM("1", "Physical layer"),
    SIGNAL("1.1", "Physical layer: the signal"),
    ATTACHMENT("1.2", "Physical layer: the medium attachment unit"),
    TOPOLOGY("1.3", "Physical layer: topology"),
    LINK_PARAMETERS("2.7", "Data link layer: parameters");

    public static final Suite SUITE =
            new Suite("tp1", "Twisted pair (TP1)", "KNX Chapter 3/2/2, Twisted Pair 1", "01.02.02");

    private final String number;
    private final String title;

    Tp1Section(String number, String title) {
        this.number = number;
        this.title = title;
    }

    public Chapter chapter() {
        return new Chapter(SUITE, number, title);
    }

    Clause<SupplyBench> clause(String clause, String caseTitle) {
        return new Clause<>(chapter(), clause, caseTitle, SupplyBench::new).appliesIf(Tp1Declaration.ON_TP1);
    }
}
