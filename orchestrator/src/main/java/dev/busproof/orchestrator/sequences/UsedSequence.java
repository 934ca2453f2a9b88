package dev.busproof.orchestrator.sequences;

import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A version of a lab's file, as a run used it.")
public record UsedSequence(UUID file, String name, int version, String sha256) {
    public String label() {
        return name + ", version " + version;
    }
}
