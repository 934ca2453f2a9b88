package dev.busproof.orchestrator.campaigns.snapshot;

import dev.busproof.protocol.Verdict;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One verdict on a case, from a run or a sheet.")
public record CaseAttempt(
        String key,
        String lab,
        @Nullable UUID run,

        @Schema(description = "Above 1 if the run was resumed.") @Nullable
        Integer runAttempt,

        @Schema(description = "Null for a sheet, and for a verdict that came after its run was resumed.") @Nullable
        Long result,

        @Nullable UUID sheet,
        Verdict verdict,
        String reason,
        Instant at,
        String by,

        @Schema(description = "Whether it bears on the case's standing. If not, a flag says why.")
        boolean counts,

        List<AttemptFlag> flags) {

    public boolean countsAs(Verdict wanted) {
        return counts && verdict == wanted;
    }

    public boolean has(FlagKind kind) {
        return flags.stream().anyMatch(flag -> flag.kind() == kind);
    }
}
