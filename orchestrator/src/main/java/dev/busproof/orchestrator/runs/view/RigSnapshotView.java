package dev.busproof.orchestrator.runs.view;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The rig as it was when the run started or, until then, when it was queued.")
public record RigSnapshotView(
        UUID id,
        String name,
        String description,
        String device,
        boolean simulated,
        boolean isolated,
        List<String> equipment) {}
