package dev.busproof.catalog.couplers;

import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Suite;
import dev.busproof.engine.settings.Parameter;
import java.util.Comparator;
import java.util.stream.Stream;

/** The sections of KNX 9/3 that hold cases, each with the kind of device that it is for. */
public enum CouplersSection {
    SERIAL_INTERFACE("2", "Serial data interface", CouplersDeclaration.SERIAL_INTERFACE),
    USB_INTERFACE("3.6", "USB interface: tests", CouplersDeclaration.USB_INTERFACE),
    COUPLER("4", "TP1 coupler: requirements", CouplersDeclaration.TP1_COUPLER),
    COUPLER_LINK_LAYER("4.7.3", "TP1 coupler: link layer", CouplersDeclaration.TP1_COUPLER),
    COUPLER_NETWORK_LAYER("4.7.4", "TP1 coupler: network layer", CouplersDeclaration.TP1_COUPLER),
    COUPLER_MANAGEMENT("4.7.5", "TP1 coupler: management and construction", CouplersDeclaration.TP1_COUPLER),
    MEDIA_COUPLER("6", "TP1-PL110 media coupler", CouplersDeclaration.MEDIA_COUPLER);

    public static final Suite SUITE =
            new Suite("couplers", "Couplers and data interfaces", "KNX Part 9/3, Couplers", "01.03.03");

    private final String number;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A parameter never changes.
    private final Parameter<Boolean> kind;

    CouplersSection(String number, String title, Parameter<Boolean> kind) {
        this.number = number;
        this.title = title;
        this.kind = kind;
    }

    public Clause<Bench> clause(String clause, String caseTitle) {
        return new Clause<>(chapter(), clause, caseTitle, Bench::new).appliesIf(kind);
    }

    public Chapter chapter() {
        return new Chapter(SUITE, number, title);
    }

    /** The narrowest section that holds the clause. */
    static Chapter chapterOf(String clause) {
        return Stream.of(values())
                .filter(section -> clause.startsWith(section.number + "."))
                .max(Comparator.comparingInt(section -> section.number.length()))
                .orElseThrow()
                .chapter();
    }
}
