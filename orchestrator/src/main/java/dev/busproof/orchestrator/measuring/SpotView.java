package dev.busproof.orchestrator.measuring;

import dev.busproof.engine.measure.Spot;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Sheets store it as it is, so a new component must be nullable. */
@Schema(description = "Where in a waveform a reading was taken. Times are seconds on the capture's own axis.")
public record SpotView(
        double from,
        double to,
        @Schema(description = "In words.") String place,

        @Schema(description = "The limits of a time, as instants.") @Nullable
        LimitsInPlot times,

        @Schema(description = "The limits of a level, in the unit of the channel.") @Nullable
        LimitsInPlot levels) {
    public record LimitsInPlot(
            @Nullable Double low, @Nullable Double high) {}

    static SpotView of(Spot spot) {
        return new SpotView(
                spot.from(),
                spot.to(),
                spot.place(),
                along(Spot.Axis.TIME, spot.window()),
                along(Spot.Axis.LEVEL, spot.window()));
    }

    private static @Nullable LimitsInPlot along(Spot.Axis axis, Spot.@Nullable Window window) {
        return window == null || window.axis() != axis ? null : new LimitsInPlot(window.low(), window.high());
    }
}
