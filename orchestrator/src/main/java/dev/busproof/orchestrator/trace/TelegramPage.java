package dev.busproof.orchestrator.trace;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record TelegramPage(
        List<TelegramView> items,

        @Schema(description = "The `after` of the next page, or null if no more are stored.") @Nullable
        Long next) {}
