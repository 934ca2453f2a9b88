package dev.busproof.orchestrator.agents;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record EnrolmentRequest(
        @NotNull @Size(max = 100) String code,

        @Schema(description = "Random, and chosen by the agent, so that a lost answer does not lose it.")
        @NotNull
        @Size(min = 32, max = 200)
        String secret) {
    @Override
    public String toString() {
        return "EnrolmentRequest";
    }
}
