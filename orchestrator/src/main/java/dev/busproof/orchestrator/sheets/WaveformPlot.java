package dev.busproof.orchestrator.sheets;

import dev.busproof.engine.wave.Capture;
import dev.busproof.engine.wave.SampleRate;
import dev.busproof.engine.wave.SerialCharacter;
import dev.busproof.engine.wave.Waveform;
import dev.busproof.orchestrator.web.ProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A stretch of a capture. Times are seconds on the capture's own axis.")
public record WaveformPlot(
        @Schema(description = "All that the capture has.") List<String> channels,
        @Schema(description = "For people.") String sampleRate,

        @Schema(description = "What the file left open, and what was taken for it.")
        List<String> assumptions,

        @Schema(description = "Of the whole capture.") double start,
        double end,
        @Schema(description = "Of the stretch.") double from,
        double to,
        List<PlottedChannel> plotted,

        @Schema(description = "Those of the first plotted channel; at most 500.")
        List<PlottedCharacter> characters,

        @Schema(description = "How many the stretch has.") int characterCount) {
    private static final int MAX_CHARACTERS = 500;

    @Schema(description = "The lowest and the highest value in each column, so that no spike is lost.")
    public record PlottedChannel(
            String name,
            @Schema(description = "Empty for logic levels.") String unit,
            List<Float> lowest,
            List<Float> highest) {}

    public record PlottedCharacter(
            double from,
            double to,
            int octet,

            @Schema(description = "With the right parity and a stop bit.")
            boolean sound) {}

    static WaveformPlot of(Captures captures, SheetFileView file, PlotQuery query) {
        try {
            return of(captures.open(file.id()), query);
        } catch (IllegalArgumentException e) {
            throw ProblemException.invalid("waveform", file.name() + ": " + e.getMessage());
        }
    }

    private static WaveformPlot of(Captures.Opened opened, PlotQuery query) {
        Capture capture = opened.capture();
        List<Waveform> chosen = query.channels.isEmpty()
                ? capture.channels().subList(0, 1)
                : query.channels.stream().map(capture::channel).toList();
        Waveform first = chosen.get(0);
        double from = Math.max(first.start(), Objects.requireNonNullElse(query.from, first.start()));
        double to = Math.min(first.end(), Objects.requireNonNullElse(query.to, first.end()));
        if (!(from < to)) {
            throw new IllegalArgumentException("The stretch is empty, or lies outside the capture.");
        }
        List<SerialCharacter> within = opened.characters(first).stream()
                .filter(character -> character.end() > from && character.start() < to)
                .toList();
        return new WaveformPlot(
                capture.channels().stream().map(Waveform::name).toList(),
                SampleRate.show(first.interval()),
                capture.assumptions(),
                first.start(),
                first.end(),
                from,
                to,
                chosen.stream()
                        .map(channel -> envelope(channel, from, to, query.columns))
                        .toList(),
                within.stream()
                        .limit(MAX_CHARACTERS)
                        .map(each -> new PlottedCharacter(each.start(), each.end(), each.octet(), each.isSound()))
                        .toList(),
                within.size());
    }

    private static PlottedChannel envelope(Waveform channel, double from, double to, int columns) {
        double width = (to - from) / columns;
        var lowest = new ArrayList<Float>();
        var highest = new ArrayList<Float>();
        for (int column = 0; column < columns; column++) {
            double left = from + column * width;
            lowest.add((float) channel.lowest(left, left + width));
            highest.add((float) channel.highest(left, left + width));
        }
        return new PlottedChannel(channel.name(), channel.unit(), lowest, highest);
    }
}
