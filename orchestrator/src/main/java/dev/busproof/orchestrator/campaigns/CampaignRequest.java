package dev.busproof.orchestrator.campaigns;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record CampaignRequest(
        @Schema(description = "Its newest declaration and the present catalog are fixed.") @NotNull
        UUID device,

        @Schema(description = "Ids of suites, sections or cases, such as `knxip` or `knxip/3.5`.")
        @NotEmpty
        @Size(max = 1000)
        List<@NotNull @Size(max = 100) String> scope,

        @Valid @Nullable ParticularsRequest particulars) {}
