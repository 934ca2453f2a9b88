package dev.busproof.orchestrator.overview;

import dev.busproof.orchestrator.bookings.BookingView;
import dev.busproof.orchestrator.rigs.RigView;
import dev.busproof.orchestrator.runs.view.RunSummary;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record Overview(
        @Schema(description = "The latest runs that are over and were interrupted or hold a fail or an error.")
        List<RunSummary> failed,

        List<RunSummary> running,

        @Schema(description = "Oldest first, each with its reason.")
        List<RunSummary> waiting,

        @Schema(description = "The latest runs that are over.")
        List<RunSummary> recent,

        List<RigView> rigs,

        @Schema(description = "The bookings of the next seven days, earliest first.")
        List<BookingView> bookings) {}
