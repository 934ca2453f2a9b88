package dev.busproof.orchestrator.accounts;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

public record SignInRequest(
        @NotBlank @Size(max = 100) String user,
        @NotNull @Size(max = 200) String password) {
    @Override
    public String toString() {
        return "SignInRequest[" + user + "]";
    }
}
