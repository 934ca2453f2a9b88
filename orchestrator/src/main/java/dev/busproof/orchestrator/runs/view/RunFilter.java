package dev.busproof.orchestrator.runs.view;

import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.protocol.Verdict;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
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
        UUID device,

        @Parameter(description = "The firmware version that the device was declared to have.")
        @QueryParam("firmware")
        @Nullable
        String firmware,

        @Parameter(description = "Runs that hold a case of this suite; with `verdict`, one that has it.")
        @QueryParam("suite")
        @Nullable
        String suite,

        @Parameter(description = "Runs that ended on this day or later.") @QueryParam("from") @Size(max = 40) @Nullable
        String from,

        @Parameter(description = "Runs that ended on this day or earlier.") @QueryParam("to") @Size(max = 40) @Nullable
        String to,

        @Parameter(description = "The time zone of `from` and `to`; UTC if left out.")
        @QueryParam("zone")
        @Size(max = 100)
        @Nullable
        String zone,

        @Parameter(description = "Runs that started after a wait of at least so many seconds.")
        @QueryParam("waitedAtLeast")
        @Min(0)
        @Nullable
        Integer waitedAtLeast,

        @Parameter(description = "Runs that started after a wait of fewer seconds.")
        @QueryParam("waitedUnder")
        @Min(0)
        @Nullable
        Integer waitedUnder,

        @Parameter(description = "Only runs of a lab's own cases, or only those of the standard's.")
        @QueryParam("own")
        @Nullable
        Boolean own) {}
