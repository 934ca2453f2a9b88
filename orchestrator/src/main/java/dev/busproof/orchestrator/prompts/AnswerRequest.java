package dev.busproof.orchestrator.prompts;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record AnswerRequest(
        @Schema(description = "One of the prompt's choices.") @NotBlank @Size(max = 1000)
        String choice) {}
