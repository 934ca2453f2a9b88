package dev.busproof.orchestrator.accounts;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record PasswordRequest(
        @NotNull @Size(max = 200) String currentPassword,

        @Schema(description = "12 to 72 bytes.") @NotNull @Size(max = 200)
        String newPassword) {
    @Override
    public String toString() {
        return "PasswordRequest";
    }
}
