package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.runs.queue.Priority;
import dev.busproof.orchestrator.sequences.OwnCases;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record RunRequest(
        @Schema(
                description =
                        "NAME or LAB/NAME; for own cases also a virtual device. If left out, any rig that holds `device` and has the equipment.")
        @Size(min = 1, max = 200)
        @Nullable
        String rig,

        @Schema(
                description =
                        "`own` for the lab's sequences. With neither suite nor cases, the cases for the declared kind of device run, but not those that take readings or answers.")
        @Size(max = 100)
        @Nullable
        String suite,

        @Size(max = 5000) @Nullable List<@NotNull @Size(max = 100) String> cases,
        @Size(max = 500) @Nullable Map<@Size(max = 100) String, @NotNull @Size(max = 1000) String> parameters,
        @Size(max = 500) @Nullable Map<@Size(max = 100) String, @NotNull @Size(max = 1000) String> declaration,
        @Min(0) @Max(MAX_SEED) @Nullable Long seed,

        @Schema(description = "`normal` if left out. Only a manager may choose `high`.") @Nullable
        Priority priority,

        @Schema(description = "The earliest start, in ISO 8601 with an offset.", format = "date-time") @Nullable
        String notBefore,

        @Schema(description = "A device of the register; if left out, the one that the rig holds.") @Nullable
        UUID device,

        @Schema(description = "How long a prompt waits for its answer. With 0, nobody is asked.")
        @Min(0)
        @Max(86_400)
        @Nullable
        Integer promptTimeoutSeconds) {
    /** The largest whole number that every JSON reader keeps exact. */
    public static final long MAX_SEED = (1L << 53) - 1;

    boolean asksForOwnCases() {
        return OwnCases.SUITE.equals(suite) || (cases != null && cases.stream().anyMatch(OwnCases::isOwn));
    }

    boolean choosesNothing() {
        return suite == null && (cases == null || cases.isEmpty());
    }
}
