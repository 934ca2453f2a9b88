package dev.busproof.orchestrator.compare;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record TestedFirmwareList(
        @Schema(description = "The one that was tested last comes first.")
        List<TestedFirmware> items) {
    @Schema(description = "The runs of one lab, real or simulated, on one firmware of a device.")
    public record TestedFirmware(
            @Schema(description = "The device in that lab's register.")
            UUID device,

            String lab,
            String firmware,
            boolean simulated,
            long runs,
            Instant lastEndedAt) {}
}
