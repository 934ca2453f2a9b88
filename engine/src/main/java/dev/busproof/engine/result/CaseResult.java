package dev.busproof.engine.result;

import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.measure.Judgement;
import dev.busproof.engine.measure.Measuring;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a case ended.
 *
 * @param reason empty for a pass
 * @param attention what the clean-up could not restore, or null
 * @param measuring null unless it is a {@code measure} case that was carried out
 */
public record CaseResult(
        CaseId caseId,
        Verdict verdict,
        String reason,
        @Nullable Finding finding,
        List<Measurement> measurements,
        @Nullable String attention,
        Instant at,
        @Nullable Measuring measuring) {
    /** The result of a case that was never put on the rig. */
    public static CaseResult untried(CaseId caseId, Verdict verdict, String reason, Instant at) {
        return new CaseResult(caseId, verdict, reason, null, List.of(), null, at, null);
    }

    /** The result of a case whose readings were taken elsewhere. */
    public static CaseResult judged(CaseId caseId, Judgement judgement, Instant at) {
        return new CaseResult(
                caseId,
                judgement.verdict(),
                judgement.reason(),
                null,
                List.of(),
                null,
                at,
                new Measuring(judgement, List.of()));
    }
}
