package dev.busproof.orchestrator.statistics;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.orchestrator.devices.NamedView;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record FlippingCases(
        @Schema(description = "Those of the firmware that was tested last come first.")
        List<FlippingCase> items,

        @Schema(description = "All pairs of a firmware and a case that flips on it.")
        long total) {
    @Schema(description = "A case that both passed and failed on one device with one firmware.")
    public record FlippingCase(
            @JsonProperty("case") String caseId,
            String lab,
            NamedView device,
            String firmware,
            RunSet failed,
            RunSet passed,

            @Schema(description = "The last run in which it failed.")
            UUID lastFailed,

            UUID lastPassed) {}
}
