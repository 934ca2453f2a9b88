package dev.busproof.orchestrator.calendar;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record FreeSlotList(
        @Schema(description = "The rigs that can run most of the cases come first, and of those the earliest.")
        List<FreeSlotView> items,

        @Schema(description = "How many cases were asked for.")
        int cases) {}
