package dev.busproof.codec.trace.log;

import dev.busproof.codec.Octets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The heading of a table that has its telegrams in one column, among others that may hold anything. */
final class Columns {

    private static final String SEPARATORS = "\t;,|";

    /** The first of these that a table has names its telegrams. */
    private static final List<String> OCTETS =
            List.of("hex", "rawdata", "raw data", "raw", "octets", "bytes", "data", "daten", "payload");

    /** A time in another unit than seconds would be misread, and so is not read at all. */
    private static final Pattern TIME = Pattern.compile(
            "(?:date|datum|(?:date ?)?time(?: ?stamp)?|zeit(?:stempel)?|uhrzeit)(?: ?[(\\[](?:s|utc)[)\\]])?");

    private static final Set<String> LABELS = Set.of("layer", "direction", "dir", "richtung");

    private final char separator;
    private final int width;
    private final int octets;
    private final List<Integer> times;
    private final List<Integer> labels;
    private boolean hasRows;

    private Columns(char separator, List<String> names, int octets) {
        this.separator = separator;
        this.width = names.size();
        this.octets = octets;
        this.times = placesOf(names, TIME.asMatchPredicate());
        this.labels = placesOf(names, LABELS::contains);
    }

    /** Null unless the line is such a heading. */
    static @Nullable Columns of(String line) {
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            List<String> names = cellsOf(line.toLowerCase(Locale.ROOT), separator);
            Optional<String> name = OCTETS.stream().filter(names::contains).findFirst();
            if (names.size() > 1 && name.isPresent()) {
                return new Columns(separator, names, names.indexOf(name.get()));
            }
        }
        return null;
    }

    /** Null if the line is no row of the table, as when its octets have a cell each. Empty if it has no hex. */
    @Nullable
    List<HexLine> readingsOf(String line) {
        List<String> cells = cellsOf(line, separator);
        if (cells.size() <= octets) {
            return hasRows ? List.of() : null;
        }
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            return null;
        }
        Octets telegram = HexDigits.parse(cells.get(octets), 0);
        if (telegram == null || telegram.isEmpty()) {
            return List.of();
        }
        hasRows = true;
        Labels named = Labels.takenFrom(joined(cells, labels));
        return List.of(new HexLine(timeIn(joined(cells, times)), named.way(), named.layer(), telegram));
    }

    private static @Nullable ClockTime timeIn(String text) {
        if (text.isBlank()) {
            return null;
        }
        return HexLine.timeAlone(text).orElseGet(() -> new ClockTime(null, true, true));
    }

    private static String joined(List<String> cells, List<Integer> places) {
        var text = new StringBuilder();
        for (int place : places) {
            text.append(place < cells.size() ? cells.get(place) : "").append(' ');
        }
        return text.toString().strip();
    }

    private static List<Integer> placesOf(List<String> names, Predicate<String> wanted) {
        return IntStream.range(0, names.size())
                .filter(place -> wanted.test(names.get(place)))
                .boxed()
                .toList();
    }

    /** Only a quote at the start of a cell guards separators. The quotes themselves are dropped. */
    private static List<String> cellsOf(String line, char separator) {
        var cells = new ArrayList<String>();
        var cell = new StringBuilder();
        boolean guarded = false;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char character = line.charAt(i);
            if (character == '"') {
                guarded |= cell.toString().isBlank();
                quoted = guarded && !quoted;
            } else if (character == separator && !quoted) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
                guarded = false;
            } else {
                cell.append(character == '\u00A0' || character == '\uFEFF' ? ' ' : character);
            }
        }
        cells.add(cell.toString().strip());
        return cells;
    }
}
