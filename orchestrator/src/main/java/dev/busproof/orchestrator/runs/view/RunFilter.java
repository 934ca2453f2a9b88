package dev.busproof.orchestrator.runs.view;

import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.protocol.Verdict;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record RunFilter(
        @QueryParam("state") @Nullable RunState state,
        @QueryParam("lab") @Nullable String lab,

        @Parameter(description = "The rig's name.") @QueryParam("rig") @Nullable
        String rig,

        @Parameter(description = "Runs in which a case has this verdict.") @QueryParam("verdict") @Nullable
        Verdict verdict,

        @Parameter(description = "Runs that hold this case; with `verdict`, runs in which this case has it.")
        @QueryParam("case")
        @Nullable
        String caseId,

        @QueryParam("simulated") @Nullable Boolean simulated,

        @Parameter(description = "The id of a device of the register.") @QueryParam("device") @Nullable
        UUID device) {}
