package dev.busproof.orchestrator.uploads;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record UploadedTelegramPage(
        List<UploadedTelegramView> items,

        @Schema(description = "The `after` of the next page, or null after the last.") @Nullable
        Long next) {}
