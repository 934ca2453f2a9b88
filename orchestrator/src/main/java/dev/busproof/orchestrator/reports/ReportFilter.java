package dev.busproof.orchestrator.reports;

import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record ReportFilter(
        @QueryParam("lab") @Nullable String lab,
        @QueryParam("campaign") @Nullable UUID campaign,
        @QueryParam("device") @Nullable UUID device,

        @Parameter(description = "Text that occurs in the number, the item or the customer.") @QueryParam("q") @Nullable
        String search) {}
