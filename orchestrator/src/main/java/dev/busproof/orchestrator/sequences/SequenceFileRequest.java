package dev.busproof.orchestrator.sequences;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record SequenceFileRequest(
        @Schema(description = "A file of this name gets a new version.") @NotBlank @Size(max = 200)
        String name,

        @Schema(description = "The file's octets in Base64, whatever its encoding.") @NotNull
        String content) {}
