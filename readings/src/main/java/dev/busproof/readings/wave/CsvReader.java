package dev.busproof.readings.wave;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import dev.busproof.engine.wave.Capture;
import dev.busproof.engine.wave.Waveform;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the samples below the heading of a CSV file. Empty rows and closing remarks are passed over. */
final class CsvReader {
    private static final int MAX_SHOWN = 40;

    private final CsvLayout layout;
    private final Budget budget = new Budget();
    private final Cells cells;
    private final TimeAxis axis;
    private final List<Samples> channels;
    private final BitSet wanted = new BitSet();
    private final double[] row;
    private int line;
    private @Nullable String remark;

    private CsvReader(CsvLayout layout) {
        this.layout = layout;
        this.cells = new Cells(layout.mark());
        this.axis = new TimeAxis(layout);
        this.channels = layout.channels().stream()
                .map(column -> new Samples(column, budget))
                .toList();
        this.row = new double[layout.width()];
        this.line = layout.linesAbove();
        Stream.concat(layout.channels().stream(), Stream.ofNullable(layout.time()))
                .forEach(column -> wanted.set(column.place()));
    }

    static Capture read(CsvLayout layout, BufferedReader text) throws IOException {
        for (int skipped = 0; skipped < layout.linesAbove(); skipped++) {
            var unused = text.readLine();
        }
        var reader = new CsvReader(layout);
        try {
            CsvParser parser = Cells.parser(text, layout.separator());
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                reader.readRow(parser);
            }
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(
                    "Line " + reader.line + " has a quote that does not enclose a whole cell.", e);
        }
        return reader.capture();
    }

    private void readRow(CsvParser parser) throws IOException {
        line++;
        budget.row();
        int numbers = 0;
        String flaw = null;
        for (int place = 0; parser.nextToken() == JsonToken.VALUE_STRING; place++) {
            if (wanted.get(place)) {
                row[place] = cells.number(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
                if (!Double.isNaN(row[place])) {
                    numbers++;
                } else if (flaw == null && !parser.getText().isBlank()) {
                    flaw = "'" + shown(parser.getText()) + "' is not a sample.";
                }
            } else if (place >= row.length && flaw == null && !parser.getText().isBlank()) {
                flaw = "It has more cells than the other rows.";
            }
        }
        if (flaw == null && numbers == wanted.cardinality()) {
            keep();
        } else if (numbers > 0) {
            throw new IllegalArgumentException("Line " + line + ": " + (flaw == null ? "A cell is missing." : flaw));
        } else if (flaw != null && remark == null) {
            remark = "Line " + line + ": " + flaw;
        }
    }

    private void keep() {
        if (remark != null) {
            throw new IllegalArgumentException(remark);
        }
        try {
            CsvColumn time = layout.time();
            double position = axis.add(time == null ? 0 : row[time.place()], line);
            for (int n = 0; n < channels.size(); n++) {
                channels.get(n).add(position, row[layout.channels().get(n).place()]);
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Line " + line + ": " + e.getMessage(), e);
        }
    }

    private Capture capture() {
        var assumptions = new ArrayList<String>();
        TimeAxis.Grid grid = axis.grid(channels.stream().allMatch(Samples::isLogic), assumptions);
        List<String> names = names();
        var waveforms = new ArrayList<Waveform>();
        for (int n = 0; n < channels.size(); n++) {
            waveforms.add(channels.get(n).waveform(names.get(n), grid));
            if (!channels.get(n).isLogic() && layout.channels().get(n).scale() == null) {
                assumptions.add("The file names no unit for " + names.get(n) + ". Volts are assumed.");
            }
        }
        return new Capture(List.copyOf(waveforms), List.copyOf(assumptions));
    }

    /** Columns that the file does not tell apart are numbered. */
    private List<String> names() {
        if (layout.preamble().channelNames().size() == channels.size()) {
            return layout.preamble().channelNames();
        }
        List<String> headed =
                layout.channels().stream().map(column -> shown(column.name())).toList();
        boolean distinct = !headed.contains("") && Set.copyOf(headed).size() == headed.size();
        return distinct
                ? headed
                : IntStream.rangeClosed(1, headed.size())
                        .mapToObj(n -> "CH" + n)
                        .toList();
    }

    private static String shown(String text) {
        return text.length() <= MAX_SHOWN ? text.strip() : text.substring(0, MAX_SHOWN) + "…";
    }
}
