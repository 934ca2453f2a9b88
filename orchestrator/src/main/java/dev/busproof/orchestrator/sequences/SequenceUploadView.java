package dev.busproof.orchestrator.sequences;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record SequenceUploadView(List<UploadedSequence> items) {
    public record UploadedSequence(
            SequenceFileView file,

            @Schema(description = "False if the text is that of the newest version, which then stays the newest.")
            boolean changed,

            @Schema(description = "What was guessed in reading the file.") @Nullable
            String remark) {}
}
