package dev.busproof.orchestrator.sheets;

import dev.busproof.codec.text.DecimalMark;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.DecisionRule;
import dev.busproof.engine.measure.Judgement;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.measure.ReadingJudge;
import dev.busproof.engine.measure.Uncertainty;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.web.FieldError;
import dev.busproof.protocol.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands what was typed or imported to the engine's judge. */
final class EnteredReadings {
    private static final String TYPED = "Typed in";

    private final List<Quantity> quantities;
    private final List<Reading> imported;
    private final Map<String, Reading> readings = new LinkedHashMap<>();
    private final List<FieldError> errors = new ArrayList<>();

    private EnteredReadings(List<Quantity> quantities, List<Reading> imported) {
        this.quantities = quantities;
        this.imported = imported;
    }

    /** @param typed null to take the imported readings as they are */
    static Findings judge(
            List<Quantity> quantities,
            @Nullable List<ReadingRequest> typed,
            List<Reading> imported,
            CapturedReadings captured,
            DecisionRule rule,
            Map<String, String> declared) {
        var entered = new EnteredReadings(quantities, imported);
        if (typed == null) {
            imported.forEach(reading -> entered.readings.put(reading.quantity(), reading));
        } else {
            typed.forEach(entered::add);
        }
        entered.errors.addAll(captured.errors());
        captured.readings().forEach(entered::addCaptured);
        Judgement judgement = ReadingJudge.judge(quantities, List.copyOf(entered.readings.values()), rule, declared);
        return new Findings(
                Verdict.valueOf(judgement.verdict().name()),
                judgement.reason(),
                Measured.of(judgement, captured.used()),
                List.of(),
                entered.errors);
    }

    private void addCaptured(Reading reading) {
        if (readings.put(reading.quantity(), reading) != null) {
            errors.add(new FieldError(
                    "readings." + reading.quantity() + ".value",
                    reading.quantity() + ": The waveform gives it. Leave it out."));
        }
    }

    private void add(ReadingRequest request) {
        String part = "quantity";
        try {
            Quantity quantity = ReadingJudge.find(quantities, request.quantity());
            if (readings.containsKey(quantity.id())) {
                throw new IllegalArgumentException("There are two readings of it.");
            }
            part = "value";
            Amount value =
                    Amount.parse(request.value(), DecimalMark::parseEither).withUnitIfNone(quantity.unit());
            var unused = value.in(quantity.unit());
            part = "uncertainty";
            Uncertainty uncertainty = Uncertainty.parse(request.uncertainty(), DecimalMark::parseEither);
            readings.put(quantity.id(), withItsSource(Reading.of(quantity, value, uncertainty, TYPED)));
        } catch (IllegalArgumentException e) {
            errors.add(new FieldError(
                    "readings." + request.quantity() + "." + part, request.quantity() + ": " + e.getMessage()));
        }
    }

    /** A reading is credited to the file only if the file has it, and one that was changed since says so. */
    private Reading withItsSource(Reading typed) {
        return imported.stream()
                .filter(reading -> reading.quantity().equals(typed.quantity()))
                .findFirst()
                .map(ofFile -> ofFile.agreesWith(typed)
                        ? ofFile
                        : new Reading(
                                typed.quantity(),
                                typed.value(),
                                typed.uncertainty(),
                                typed.entered(),
                                TYPED + ", over a different reading in " + ofFile.source()))
                .orElse(typed);
    }
}
