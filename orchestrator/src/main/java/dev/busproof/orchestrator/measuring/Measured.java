package dev.busproof.orchestrator.measuring;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.busproof.engine.measure.Judgement;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Results and sheets store it as it is, so a new component must be nullable. */
@Schema(description = "The judged readings of a `measure` case, on a rig or on a sheet.")
public record Measured(
        DecisionRuleId decisionRule,
        @Schema(description = "The rule in words.") String statement,
        List<ReadingView> readings,
        List<ExchangeView> dialogue,

        @Schema(description = "Left out unless a sheet has one.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        WaveformChoice waveform) {
    public Measured(
            DecisionRuleId decisionRule, String statement, List<ReadingView> readings, List<ExchangeView> dialogue) {
        this(decisionRule, statement, readings, dialogue, null);
    }

    public static Measured of(Judgement judgement, @Nullable WaveformChoice waveform) {
        return new Measured(
                DecisionRuleId.valueOf(judgement.rule().name()),
                judgement.rule().statement(),
                judgement.readings().stream().map(ReadingView::of).toList(),
                List.of(),
                waveform);
    }
}
