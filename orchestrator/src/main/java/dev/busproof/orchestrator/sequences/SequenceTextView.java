package dev.busproof.orchestrator.sequences;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record SequenceTextView(
        SequenceVersionView version,
        @Schema(description = "As it is run.") String text) {}
