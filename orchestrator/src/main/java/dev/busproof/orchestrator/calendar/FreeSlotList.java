package dev.busproof.orchestrator.calendar;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record FreeSlotList(
        @Schema(description = "The rigs that leave out the fewest cases come first, and of those the earliest.")
        List<FreeSlotView> items,

        @Schema(description = "How many cases were asked for or, if none was, are for a KNXnet/IP device.")
        int cases) {}
