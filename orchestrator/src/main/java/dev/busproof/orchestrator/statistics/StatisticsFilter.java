package dev.busproof.orchestrator.statistics;

import jakarta.validation.constraints.Size;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record StatisticsFilter(
        @QueryParam("lab") @Size(max = 100) @Nullable String lab,

        @Parameter(description = "The id of a device of the register.") @QueryParam("device") @Nullable
        UUID device,

        @Parameter(description = "The verdicts of a lab's own sequences count only under `own`.")
        @QueryParam("suite")
        @Size(max = 100)
        @Nullable
        String suite,

        @Parameter(description = "Simulated runs in place of real ones. The two are never added up.")
        @QueryParam("simulated")
        @Nullable
        Boolean simulated,

        @Parameter(description = "The first day; if left out, the period has 30 days.")
        @QueryParam("from")
        @Size(max = 40)
        @Nullable
        String from,

        @Parameter(description = "The last day; today if left out.") @QueryParam("to") @Size(max = 40) @Nullable
        String to,

        @Parameter(description = "The time zone of the days; UTC if left out.")
        @QueryParam("zone")
        @Size(max = 100)
        @Nullable
        String zone) {}
