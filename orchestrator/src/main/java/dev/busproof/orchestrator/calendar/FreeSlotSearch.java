package dev.busproof.orchestrator.calendar;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record FreeSlotSearch(
        @Parameter(description = "With neither suite nor case, the cases for the kind of device on each rig.")
        @QueryParam("suite")
        @Size(max = 100)
        @Nullable
        String suite,

        @Parameter(description = "The id of a case or a section. May be repeated.") @QueryParam("case")
        List<String> cases,

        @QueryParam("lab") @Nullable String lab,

        @Parameter(description = "The rig's name.") @QueryParam("rig") @Nullable
        String rig,

        @Parameter(description = "The earliest start; by default, now.") @QueryParam("from") @Nullable
        String from,

        @Parameter(description = "The least length of the slot.")
        @QueryParam("minutes")
        @DefaultValue("0")
        @Min(0)
        @Max(31 * 24 * 60)
        int minutes) {}
