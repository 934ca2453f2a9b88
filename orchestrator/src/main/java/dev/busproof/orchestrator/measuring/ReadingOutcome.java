package dev.busproof.orchestrator.measuring;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "`straddling`: a limit lies within the guard band. `void`: the set-up was not shown to be right.")
public enum ReadingOutcome {
    @JsonProperty("within")
    WITHIN,
    @JsonProperty("outside")
    OUTSIDE,
    @JsonProperty("straddling")
    STRADDLING,
    @JsonProperty("missing")
    MISSING,
    @JsonProperty("void")
    VOID
}
