package dev.busproof.orchestrator.catalog;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "What the case was seen to do on simulated devices.")
public record OutlineView(
        @Schema(description = "On a sound device, with the default parameters.")
        List<OutlineStep> steps,

        @Schema(description = "The seeded faults on which it gives `fail`.")
        List<CaughtFault> faults) {

    public record OutlineStep(
            @Schema(description = "`prepare`, `test` or `clean-up`.")
            String phase,

            String title) {}

    public record CaughtFault(String id, String description) {}

    static OutlineView of(StoredCase.Outline outline) {
        return new OutlineView(
                outline.steps().stream()
                        .map(step -> new OutlineStep(step.phase(), step.title()))
                        .toList(),
                outline.faults().stream()
                        .map(fault -> new CaughtFault(fault.id(), fault.description()))
                        .toList());
    }
}
