package dev.busproof.orchestrator.sequences;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record SequenceVersionView(
        int number,

        @Schema(description = "Of the file as it was uploaded, in octets.")
        int size,

        @Schema(description = "Of the file as it was uploaded.")
        String sha256,

        @Schema(description = "The names of the files that it includes itself.")
        List<String> includes,

        @Schema(description = "None if it only has blocks for other files.")
        List<SequenceCaseView> cases,

        String uploadedBy,
        Instant uploadedAt) {}
