package dev.busproof.orchestrator.campaigns.evidence;

import dev.busproof.orchestrator.runs.RunState;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A run that waits, or from whose agent verdicts on the campaign's cases may still come.")
public record PendingRun(UUID id, String lab, long number, RunState state, List<String> cases) {}
