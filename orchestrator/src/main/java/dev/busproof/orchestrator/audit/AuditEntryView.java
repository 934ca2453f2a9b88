package dev.busproof.orchestrator.audit;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record AuditEntryView(
        UUID id,
        Instant at,
        String actor,

        @Schema(description = "The name of the API token that the actor used.") @Nullable
        String token,

        @Schema(description = "Null for what concerns the certification body alone.") @Nullable
        String lab,

        @Schema(description = "`noun.verb`, such as `run.cancel`.")
        String action,

        String summary) {}
