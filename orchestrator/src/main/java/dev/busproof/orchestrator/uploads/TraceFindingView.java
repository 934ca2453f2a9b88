package dev.busproof.orchestrator.uploads;

import dev.busproof.codec.analysis.Finding;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record TraceFindingView(
        @Schema(description = "Such as `bad-length` or `missing-ack`.")
        String kind,

        long telegram,

        @Schema(description = "The telegram's packet or line in the file.")
        long place,

        String message,
        @Nullable String clause,

        @Schema(description = "Another telegram that the message speaks of.") @Nullable
        Long related,

        @Schema(description = "The path of the field at fault.") @Nullable
        String field) {

    static TraceFindingView of(Finding finding) {
        return new TraceFindingView(
                finding.kind().id(),
                finding.telegram(),
                finding.place(),
                finding.message(),
                finding.clause(),
                finding.related(),
                finding.field());
    }
}
