package dev.busproof.orchestrator.sequences;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record SequenceFileView(
        UUID id,
        String lab,
        String name,

        @Schema(description = "Null while the file is in use.") @Nullable
        Instant retiredAt,

        SequenceVersionView newest) {}
