package dev.busproof.orchestrator.trace;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.protocol.Direction;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record TelegramView(
        long number,

        @Schema(description = "By the rig's clock, with up to nine decimals.")
        Instant at,

        @JsonProperty("case") String caseId,
        int step,
        String port,
        Direction direction,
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
