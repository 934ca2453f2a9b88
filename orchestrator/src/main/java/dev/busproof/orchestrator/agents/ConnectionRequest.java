package dev.busproof.orchestrator.agents;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

public record ConnectionRequest(@NotNull @Size(max = 200) String secret) {
    @Override
    public String toString() {
        return "ConnectionRequest";
    }
}
