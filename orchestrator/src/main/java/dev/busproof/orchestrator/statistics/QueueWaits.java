package dev.busproof.orchestrator.statistics;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "From when a run could have started, by its queueing and its earliest start, until it first did.")
public record QueueWaits(Interval interval, List<WaitSpan> items, List<WaitBand> bands) {
    @Schema(description = "Each figure is the wait of one of the runs, or null if there are none.")
    public record WaitSpan(
            LocalDate from,
            LocalDate to,
            RunSet runs,
            @Nullable Long medianMillis,
            @Nullable Long ninetiethMillis) {}

    public record WaitBand(int atLeastSeconds, @Nullable Integer underSeconds, RunSet runs) {}
}
