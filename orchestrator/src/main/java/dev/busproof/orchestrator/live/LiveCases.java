package dev.busproof.orchestrator.live;

import dev.busproof.orchestrator.runs.view.RunCaseView;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "All cases at first, then those that changed: replace them.")
public record LiveCases(@Schema(enumeration = "cases") String type, List<RunCaseView> cases) implements LiveMessage {
    LiveCases(List<RunCaseView> cases) {
        this("cases", cases);
    }
}
