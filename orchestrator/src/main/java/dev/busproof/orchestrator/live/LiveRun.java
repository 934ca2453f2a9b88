package dev.busproof.orchestrator.live;

import dev.busproof.orchestrator.runs.view.RunView;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The run at first and whenever it changed: replace it.")
public record LiveRun(@Schema(enumeration = "run") String type, RunView run) implements LiveMessage {
    LiveRun(RunView run) {
        this("run", run);
    }
}
