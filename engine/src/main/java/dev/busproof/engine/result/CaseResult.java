package dev.busproof.engine.result;

import dev.busproof.engine.cases.CaseId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a case ended.
 *
 * @param reason empty for a pass
 * @param attention what the clean-up could not restore, or null
 */
public record CaseResult(
        CaseId caseId,
        Verdict verdict,
        String reason,
        @Nullable Finding finding,
        List<Measurement> measurements,
        @Nullable String attention,
        Instant at) {
    /** The result of a case that was never put on the rig. */
    public static CaseResult untried(CaseId caseId, Verdict verdict, String reason, Instant at) {
        return new CaseResult(caseId, verdict, reason, null, List.of(), null, at);
    }
}
