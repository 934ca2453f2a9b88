package dev.busproof.orchestrator.people;

import dev.busproof.orchestrator.accounts.Role;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

public record PersonRequest(
        @NotNull @Size(max = 100) String fullName, @NotNull Role role) {}
