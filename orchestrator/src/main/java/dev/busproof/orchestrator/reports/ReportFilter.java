package dev.busproof.orchestrator.reports;

import org.jspecify.annotations.Nullable;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;

public record ReportFilter(
        @QueryParam("lab") @Nullable String lab,
        @QueryParam("campaign") @Nullable UUID campaign,
        @QueryParam("device") @Nullable UUID device,
        @Parameter(description = "Text that occurs in the number, the item or the customer.") @QueryParam("q") @Nullable String search) {}
