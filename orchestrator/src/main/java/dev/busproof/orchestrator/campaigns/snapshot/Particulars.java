package dev.busproof.orchestrator.campaigns.snapshot;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What ISO/IEC 17025, 7.8 asks of a report and no run records. A text that is not given is empty.")
public record Particulars(
        String customerName,
        String customerAddress,
        String labAddress,

        @Schema(description = "Where the tests took place, if not at the lab's address.")
        String placeOfTesting,

        @JsonFormat(shape = JsonFormat.Shape.STRING) @Nullable
        LocalDate receivedOn,

        String itemCondition,
        String deviations,
        String exclusions) {}
