package dev.busproof.orchestrator.people;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

public record InvitationRequest(@NotNull @Size(max = 100) String secret) {
    @Override
    public String toString() {
        return "InvitationRequest";
    }
}
