package dev.busproof.catalog.emi;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Suite;
import java.util.List;

/** The chapters of KNX 8/6/3 that hold cases. */
public enum EmiSection {
    MONITOR("2", "Bus monitor"),
    LINK("3", "Link layer"),
    NETWORK("4", "Network layer"),
    TRANSPORT("5", "Transport layer"),
    APPLICATION("6", "Application layer and management"),
    SYSTEM_BROADCAST("7", "System broadcast"),
    USER("8", "User layer"),
    OTHER("9", "Memory, identity, layers and timers"),
    CEMI_MONITOR("10.1", "cEMI: monitor and raw frames"),
    CEMI_LINK("10.2", "cEMI: link layer"),
    CEMI_MANAGEMENT("10.6", "cEMI: local device management"),
    CEMI_OBJECTS("10.7", "cEMI: interface objects");

    public static final Suite SUITE = new Suite(
            "emi", "External message interface", "KNX Chapter 8/6/3, Testing of EMI-IMI (Local Services)", "01.02.01");

    private final String number;
    private final String title;

    EmiSection(String number, String title) {
        this.number = number;
        this.title = title;
    }

    /**
     * Begins a case of this section. Its steps are taken in each declared format, without and with bus load.
     *
     * @param formats those that have the service: one of the three, or EMI1 and EMI2
     */
    public Clause<EmiBench> clause(String clause, String caseTitle, EmiType... formats) {
        if (!clause.startsWith(number + ".")) {
            throw new IllegalArgumentException(clause + " is not a clause of section " + number + ".");
        }
        return EmiBench.clause(new Chapter(SUITE, number, title), clause, caseTitle, List.of(formats));
    }
}
