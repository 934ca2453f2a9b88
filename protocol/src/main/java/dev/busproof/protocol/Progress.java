package dev.busproof.protocol;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What happened in a run. A case that was never put on the rig has a {@link CaseEnded} only. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Progress.RunStarted.class, name = "run-started"),
    @JsonSubTypes.Type(value = Progress.Remark.class, name = "remark"),
    @JsonSubTypes.Type(value = Progress.CaseStarted.class, name = "case-started"),
    @JsonSubTypes.Type(value = Progress.StepStarted.class, name = "step-started"),
    @JsonSubTypes.Type(value = Progress.Telegrams.class, name = "telegrams"),
    @JsonSubTypes.Type(value = Progress.PromptAsked.class, name = "prompt-asked"),
    @JsonSubTypes.Type(value = Progress.PromptEnded.class, name = "prompt-ended"),
    @JsonSubTypes.Type(value = Progress.StepEnded.class, name = "step-ended"),
    @JsonSubTypes.Type(value = Progress.CaseEnded.class, name = "case-ended"),
    @JsonSubTypes.Type(value = Progress.RunEnded.class, name = "run-ended")
})
public sealed interface Progress {
    /** Declaration and parameters are complete: the values in force, defaults included. */
    record RunStarted(
            RigInfo rig, String softwareVersion, Map<String, String> declaration, Map<String, String> parameters)
            implements Progress {}

    /** Something that concerns the whole run, such as a device that contradicts its declaration. */
    record Remark(String sentence) implements Progress {}

    record CaseStarted(String caseId, Instant at) implements Progress {}

    /** Steps count from 1 within their case. */
    record StepStarted(String caseId, int step, Phase phase, String title, Instant at) implements Progress {}

    record Telegrams(List<Telegram> telegrams) implements Progress {}

    /**
     * @param prompt counts from 1 within an attempt
     * @param at by the agent's wall clock, since a person's time is never simulated
     */
    record PromptAsked(int prompt, String caseId, int step, String text, List<String> choices, Instant at)
            implements Progress {}

    record PromptEnded(int prompt, PromptOutcome outcome) implements Progress {}

    /** @param problem why the step did not complete, or null if it did */
    record StepEnded(
            String caseId,
            int step,
            List<Check> checks,
            @Nullable String problem,
            Instant at) implements Progress {}

    /**
     * @param reason empty for a pass
     * @param finding the check behind a verdict other than pass, if there is one
     * @param attention what the clean-up could not restore, or null
     * @param measured null unless it is a case with readings that was put on the rig
     */
    record CaseEnded(
            String caseId,
            Verdict verdict,
            String reason,
            @Nullable Finding finding,
            List<Measurement> measurements,
            @Nullable String attention,
            Instant at,
            @Nullable Readings measured)
            implements Progress {
        public CaseEnded(
                String caseId,
                Verdict verdict,
                String reason,
                @Nullable Finding finding,
                List<Measurement> measurements,
                @Nullable String attention,
                Instant at) {
            this(caseId, verdict, reason, finding, measurements, attention, at, null);
        }
    }

    /** The last event of an attempt, and the only one of an attempt that the agent refuses. */
    record RunEnded(Ending ending, String reason) implements Progress {}
}
