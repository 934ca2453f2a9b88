package dev.busproof.orchestrator.live;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Sent once, when all that was stored has been sent.")
public record LiveCaughtUp(
        @Schema(enumeration = "caught-up") String type) implements LiveMessage {
    LiveCaughtUp() {
        this("caught-up");
    }
}
