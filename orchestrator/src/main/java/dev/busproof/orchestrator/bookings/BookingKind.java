package dev.busproof.orchestrator.bookings;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum BookingKind {
    /** Only the holder's runs start. */
    @JsonProperty("booking")
    BOOKING,
    /** No run starts. */
    @JsonProperty("maintenance")
    MAINTENANCE
}
