package dev.busproof.orchestrator.measuring;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.busproof.engine.measure.JudgedReading;
import dev.busproof.engine.measure.Reading;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Results and sheets store it as it is, so a new component must be nullable. */
public record ReadingView(
        QuantityView quantity,

        @Schema(description = "A decimal in the unit of the quantity; null if nothing was read.") @Nullable
        String value,

        @Schema(description = "Expanded (k = 2), in the same unit.") @Nullable
        String uncertainty,

        @Schema(description = "The value in the unit in which it came.") @Nullable
        String entered,

        @Nullable String source,
        ReadingOutcome outcome,

        @Schema(description = "Left out unless it was read from a waveform.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        SpotView spot) {
    public ReadingView(
            QuantityView quantity,
            @Nullable String value,
            @Nullable String uncertainty,
            @Nullable String entered,
            @Nullable String source,
            ReadingOutcome outcome) {
        this(quantity, value, uncertainty, entered, source, outcome, null);
    }

    static ReadingView of(JudgedReading judged) {
        QuantityView quantity = QuantityView.of(judged.quantity());
        ReadingOutcome outcome = ReadingOutcome.valueOf(judged.standing().name());
        Reading taken = judged.reading();
        return taken == null
                ? new ReadingView(quantity, null, null, null, null, outcome)
                : new ReadingView(
                        quantity,
                        taken.value().toPlainString(),
                        taken.uncertainty().toPlainString(),
                        taken.entered(),
                        taken.source(),
                        outcome,
                        taken.spot() == null ? null : SpotView.of(taken.spot()));
    }
}
