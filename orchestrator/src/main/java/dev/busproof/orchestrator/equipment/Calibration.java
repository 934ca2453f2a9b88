package dev.busproof.orchestrator.equipment;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "How a piece of equipment stood on a day.")
public enum Calibration {
    @JsonProperty("valid")
    VALID,
    @JsonProperty("overdue")
    OVERDUE,
    /** It is not in the register, is out of service, or has no calibration from before that day. */
    @JsonProperty("unknown")
    UNKNOWN,
    @JsonProperty("not-needed")
    NOT_NEEDED
}
