package dev.busproof.orchestrator.compare.traces;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What may differ between two honest runs, and is therefore ignored unless the comparison is exact. */
public enum Allowance {
    @JsonProperty("endpoints")
    ENDPOINTS,
    @JsonProperty("channels")
    CHANNELS,
    @JsonProperty("installation")
    INSTALLATION,
    @JsonProperty("made-up")
    MADE_UP,
    @JsonProperty("counters")
    COUNTERS,
    @JsonProperty("other-traffic")
    OTHER_TRAFFIC,
    @JsonProperty("signs-of-life")
    SIGNS_OF_LIFE,
    @JsonProperty("order")
    ORDER,
    @JsonProperty("radio")
    RADIO
}
