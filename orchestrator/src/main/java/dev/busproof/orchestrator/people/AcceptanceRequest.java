package dev.busproof.orchestrator.people;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record AcceptanceRequest(
        @NotNull @Size(max = 100) String secret,

        @Schema(description = "12 to 72 bytes.") @NotNull @Size(max = 200)
        String password) {
    @Override
    public String toString() {
        return "AcceptanceRequest";
    }
}
