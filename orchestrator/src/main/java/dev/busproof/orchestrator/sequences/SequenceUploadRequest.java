package dev.busproof.orchestrator.sequences;

import java.util.List;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;
import dev.busproof.catalog.sequences.OwnSequences;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import jakarta.validation.constraints.Size;
import jakarta.validation.Valid;

import jakarta.validation.constraints.NotEmpty;

public record SequenceUploadRequest(
        @Schema(description = "Only an admin has to name it.") @Size(max = 100) @Nullable String lab,
        @Schema(description = "They are checked together with the lab's other files, and stored all or none.")
        @NotEmpty @Size(max = OwnSequences.MAX_FILES) List<@NotNull @Valid SequenceFileRequest> files) {}
