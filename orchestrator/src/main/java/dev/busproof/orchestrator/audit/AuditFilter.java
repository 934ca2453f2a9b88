package dev.busproof.orchestrator.audit;

import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record AuditFilter(
        @QueryParam("lab") @Nullable String lab,

        @Parameter(description = "An action such as `run.cancel`, or a noun such as `run`.")
        @QueryParam("action")
        @Nullable
        String action,

        @Parameter(description = "Words that must all occur in the actor or the summary.") @QueryParam("q") @Nullable
        String search) {}
