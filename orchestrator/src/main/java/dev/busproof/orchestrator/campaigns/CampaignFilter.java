package dev.busproof.orchestrator.campaigns;

import jakarta.validation.constraints.Size;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record CampaignFilter(
        @Parameter(description = "Words that must all occur in manufacturer, model, serial or firmware version.")
        @QueryParam("q")
        @Size(max = 200)
        @Nullable
        String words,

        @Parameter(description = "The lab that opened it.") @QueryParam("lab") @Nullable
        String lab,

        @Parameter(description = "A device, or its twin in another lab.") @QueryParam("device") @Nullable
        UUID device,

        @QueryParam("state") @Nullable CampaignState state) {}
