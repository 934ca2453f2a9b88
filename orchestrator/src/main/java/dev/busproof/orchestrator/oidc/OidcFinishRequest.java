package dev.busproof.orchestrator.oidc;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

public record OidcFinishRequest(
        @NotBlank @Size(max = 4000) String code,
        @NotNull @Size(max = 200) String state) {
    @Override
    public String toString() {
        return "OidcFinishRequest";
    }
}
