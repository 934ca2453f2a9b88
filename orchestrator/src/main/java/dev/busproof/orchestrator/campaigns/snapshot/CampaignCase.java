package dev.busproof.orchestrator.campaigns.snapshot;

import dev.busproof.orchestrator.catalog.CaseMode;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record CampaignCase(
        String id,
        String title,
        String chapter,
        CaseMode mode,
        Standing standing,

        @Schema(description = "Why it stands so; empty for a plain pass.")
        String reason,

        @Schema(description = "Oldest first.") List<CaseAttempt> attempts,
        @Schema(description = "Oldest first.") List<CaseDecision> decisions) {}
