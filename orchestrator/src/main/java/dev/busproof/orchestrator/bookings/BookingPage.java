package dev.busproof.orchestrator.bookings;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record BookingPage(
        List<BookingView> items,

        @Schema(description = "All bookings that match the filter.")
        long total) {}
