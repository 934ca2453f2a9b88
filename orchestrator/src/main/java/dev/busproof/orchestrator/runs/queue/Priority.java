package dev.busproof.orchestrator.runs.queue;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** From the last to start to the first. */
public enum Priority {
    @JsonProperty("low")
    LOW,
    @JsonProperty("normal")
    NORMAL,
    @JsonProperty("high")
    HIGH;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
