package dev.busproof.orchestrator.bookings;

import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record BookingFilter(
        @Parameter(description = "Bookings that end after this time; by default, after now.")
        @QueryParam("from")
        @Nullable
        String from,

        @Parameter(description = "Bookings that start before this time.") @QueryParam("to") @Nullable
        String to,

        @QueryParam("lab") @Nullable String lab,

        @Parameter(description = "The rig's name.") @QueryParam("rig") @Nullable
        String rig,

        @Parameter(description = "Only the caller's, or only those of others.") @QueryParam("mine") @Nullable
        Boolean mine) {}
