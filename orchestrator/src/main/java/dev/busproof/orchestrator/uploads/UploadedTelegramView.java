package dev.busproof.orchestrator.uploads;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.busproof.orchestrator.trace.EmissionView;
import dev.busproof.protocol.Direction;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record UploadedTelegramView(
        long number,

        @Schema(description = "Its packet or line in the file.")
        long place,

        @Nullable Instant at,

        @Schema(description = "The capture's interface or the monitor's connection; may be empty.")
        String port,

        @Nullable Direction direction,
        String layer,
        @Nullable String source,
        @Nullable String destination,
        @Schema(description = "Hex digits without spaces.") String octets,
        String summary,
        int defectCount,

        @Schema(description = "Left out unless it is of the layer `air`.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        EmissionView air) {}
