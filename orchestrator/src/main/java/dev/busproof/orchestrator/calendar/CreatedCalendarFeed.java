package dev.busproof.orchestrator.calendar;

import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record CreatedCalendarFeed(
        UUID id,

        @Schema(description = "The feed's address on this server. It holds the secret, and is shown only now.")
        String path) {}
