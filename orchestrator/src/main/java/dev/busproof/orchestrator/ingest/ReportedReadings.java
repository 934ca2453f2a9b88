package dev.busproof.orchestrator.ingest;

import dev.busproof.engine.Ids;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.measuring.DecisionRuleId;
import dev.busproof.orchestrator.measuring.ExchangeView;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.measuring.QuantityView;
import dev.busproof.orchestrator.measuring.ReadingOutcome;
import dev.busproof.orchestrator.measuring.ReadingView;
import dev.busproof.protocol.Readings;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts an agent's readings beside the limits that the run's catalog has for them. The agent's judgement stands. */
final class ReportedReadings {
    private ReportedReadings() {}

    static @Nullable Measured of(@Nullable Readings reported, Supplier<StoredCase> entry) {
        if (reported == null) {
            return null;
        }
        try {
            DecisionRuleId rule = Ids.parse(DecisionRuleId.class, reported.decisionRule());
            return new Measured(
                    rule,
                    rule.rule().statement(),
                    reported.readings().stream()
                            .map(reading -> reading(reading, entry.get()))
                            .toList(),
                    reported.dialogue().stream()
                            .map(said -> new ExchangeView(said.at(), said.instrument(), said.sent(), said.received()))
                            .toList());
        } catch (IllegalArgumentException e) {
            throw new UnfittingMessageException(
                    "The readings of " + entry.get().id() + " cannot be stored: " + e.getMessage());
        }
    }

    private static ReadingView reading(Readings.Reading reading, StoredCase entry) {
        QuantityView quantity = entry.quantities().stream()
                .filter(each -> each.id().equals(reading.quantity()))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("The case has no quantity " + reading.quantity() + "."));
        return new ReadingView(
                quantity,
                reading.value(),
                reading.uncertainty(),
                reading.entered(),
                reading.source(),
                Ids.parse(ReadingOutcome.class, reading.standing()));
    }
}
