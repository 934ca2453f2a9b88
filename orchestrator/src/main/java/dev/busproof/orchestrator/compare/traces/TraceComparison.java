package dev.busproof.orchestrator.compare.traces;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "How the telegrams of one case differ between two runs. Their times are never compared.")
public record TraceComparison(
        TraceSide left,
        TraceSide right,

        @Schema(description = "The pairs of telegrams that were found alike.")
        int alike,

        @Schema(description = "What was ignored in these two traces.")
        List<Allowance> ignored,

        @Schema(description = "The first comes first.") List<TelegramDifference> differences,

        @Schema(description = "Whether there are further differences.")
        boolean more) {

    public record TraceSide(
            int telegrams,

            @Schema(description = "Other traffic, and tries to get a sign of life.")
            int leftOut,

            @Schema(description = "Whether the case has more telegrams than are compared.")
            boolean cut) {}

    @Schema(description = "Where both sides have a telegram and no field differs, a check failed on only one of them.")
    public record TelegramDifference(TracePlace left, TracePlace right, List<FieldDifference> fields) {}

    public record TracePlace(
            @Schema(description = "Null where this run has no counterpart.") @Nullable
            Long telegram,

            @Schema(description = "In that case, the last telegram before the place that both runs have.") @Nullable
            Long after) {}

    public record FieldDifference(
            @Schema(description = "In the field tree; null for what is not in the octets, such as the sender.")
            @Nullable
            String path,

            String name,
            @Nullable FieldValue left,
            @Nullable FieldValue right,

            @Schema(description = "Why the difference does not count.") @Nullable
            Allowance ignored) {}

    public record FieldValue(
            String value,

            @Schema(description = "What the value stands for in its run, if that was compared in its place.") @Nullable
            String role,

            int offset,
            int length) {}
}
