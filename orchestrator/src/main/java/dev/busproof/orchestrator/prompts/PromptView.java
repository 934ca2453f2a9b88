package dev.busproof.orchestrator.prompts;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record PromptView(
        UUID id,
        int attempt,
        int step,
        String text,
        List<String> choices,
        PromptState state,
        Instant askedAt,

        @Schema(description = "About when the agent stops waiting.")
        Instant expiresAt,

        @Schema(description = "It reached the case only if the state is `answered`.") @Nullable
        AnswerView answer,

        List<PromptFileView> files) {}
