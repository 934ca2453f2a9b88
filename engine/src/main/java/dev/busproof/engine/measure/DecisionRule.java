package dev.busproof.engine.measure;

import dev.busproof.engine.settings.Parameter;
import java.math.BigDecimal;

/** How uncertainty enters a statement of conformity (ISO/IEC 17025, 7.8.6; ILAC-G8). */
public enum DecisionRule {
    GUARD_BAND(
            "Guard-banded acceptance (ILAC-G8, w = U): a reading passes if it lies within its limits by at least its expanded uncertainty U (k = 2), fails if it lies beyond a limit by more than U, and is otherwise inconclusive."),
    SIMPLE(
            "Simple acceptance (ILAC-G8, w = 0): a reading passes if it lies within its limits, and otherwise fails. Its expanded uncertainty U (k = 2) is stated and does not enter the decision.");

    public static final Parameter<DecisionRule> PARAMETER = Parameter.named(
                    "decision-rule",
                    "Decision rule",
                    "With guard-band, a reading whose uncertainty straddles a limit is inconclusive. With simple, its value alone decides.")
            .choice(GUARD_BAND);

    private final String statement;

    DecisionRule(String statement) {
        this.statement = statement;
    }

    /** The rule in words, as a report gives it. */
    public String statement() {
        return statement;
    }

    BigDecimal guardBand(Reading reading) {
        return this == GUARD_BAND ? reading.uncertainty() : BigDecimal.ZERO;
    }
}
