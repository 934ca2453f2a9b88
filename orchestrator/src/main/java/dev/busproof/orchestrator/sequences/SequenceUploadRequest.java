package dev.busproof.orchestrator.sequences;

import dev.busproof.catalog.sequences.OwnSequences;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record SequenceUploadRequest(
        @Schema(description = "Only an admin has to name it.") @Size(max = 100) @Nullable
        String lab,

        @Schema(description = "They are checked together with the lab's other files, and stored all or none.")
        @NotEmpty
        @Size(max = OwnSequences.MAX_FILES)
        List<@NotNull @Valid SequenceFileRequest> files) {}
