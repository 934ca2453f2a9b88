package dev.busproof.orchestrator.accounts;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum Role {
    /** Works for the certification body: belongs to no lab and sees them all. */
    @JsonProperty("admin")
    ADMIN,
    @JsonProperty("engineer")
    ENGINEER;

    /** {@link #ADMIN} as {@code @RolesAllowed} needs it. */
    public static final String ADMIN_ONLY = "ADMIN";
}
