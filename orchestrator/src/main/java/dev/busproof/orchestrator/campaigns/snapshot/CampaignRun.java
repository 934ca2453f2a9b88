package dev.busproof.orchestrator.campaigns.snapshot;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record CampaignRun(
        UUID id,
        String lab,
        long number,
        String rig,
        boolean simulated,
        @Nullable String softwareVersion,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,

        @Schema(description = "The number of the last telegram of its trace.")
        long lastTelegram,

        List<String> remarks) {}
