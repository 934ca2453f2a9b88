package dev.busproof.orchestrator.sheets;

import dev.busproof.orchestrator.measuring.ItemAnswer;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record ItemAnswerRequest(
        @NotBlank @Size(max = 100) String item,

        @Schema(description = "If left out, the item is unanswered, and its note and files are kept.") @Nullable
        ItemAnswer answer,

        @Schema(description = "Needed with any answer but `yes`.") @Size(max = 2000) @Nullable
        String note,

        @Size(max = 10) @Nullable List<@NotNull UUID> files) {}
