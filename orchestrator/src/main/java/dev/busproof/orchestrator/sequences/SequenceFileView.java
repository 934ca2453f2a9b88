package dev.busproof.orchestrator.sequences;

import java.util.UUID;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record SequenceFileView(UUID id, String lab, String name,
        @Schema(description = "Null while the file is in use.") @Nullable Instant retiredAt, SequenceVersionView newest) {}
