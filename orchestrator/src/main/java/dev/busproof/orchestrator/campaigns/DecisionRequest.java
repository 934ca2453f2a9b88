package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record DecisionRequest(
        @Schema(description = "The campaign's `evidence` as the reviewer saw it.") @NotBlank @Size(max = 64)
        String evidence,

        @Schema(description = "Each gets a record of its own.") @NotEmpty @Size(max = 1000)
        List<@NotNull @Size(max = 100) String> cases,

        @NotNull Ruling ruling,
        @NotBlank @Size(max = 2000) String reason) {}
