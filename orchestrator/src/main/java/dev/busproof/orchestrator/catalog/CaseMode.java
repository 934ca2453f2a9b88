package dev.busproof.orchestrator.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum CaseMode {
    @JsonProperty("auto")
    AUTO,
    @JsonProperty("assisted")
    ASSISTED,
    @JsonProperty("measure")
    MEASURE,
    @JsonProperty("inspect")
    INSPECT
}
