package dev.busproof.readings.wave;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a CSV file says of itself in its comments, or in cells that hold a name and a value. */
final class Preamble {
    private static final Pattern RATE = Pattern.compile("(?i)sampl(?:e|ing) ?rate\\s*[:=]\\s*([^;\"\\t]+?)[,;\"\\s]*$");
    private static final Pattern SIGROK_CHANNELS = Pattern.compile("; Channels \\(\\d+/\\d+\\): (.*)");
    private static final String INTERVAL = "(sampl(e|ing)|time) ?(interval|period)|x ?increment";

    private final List<List<String>> rows;
    private final List<String> linesAbove;

    Preamble(List<List<String>> rows, List<String> linesAbove) {
        this.rows = rows;
        this.linesAbove = linesAbove;
    }

    /** In seconds. */
    Optional<Double> interval() {
        return linesAbove.stream()
                .flatMap(line -> RATE.matcher(line).results())
                .flatMap(found -> Notation.intervalAt(found.group(1)).stream())
                .findFirst()
                .or(() -> beside("sampl(e|ing) ?rate", 1).flatMap(Notation::intervalAt))
                .or(() -> beside(INTERVAL, 1).flatMap(Preamble::number))
                .or(() -> below("increment"))
                .filter(interval -> interval > 0);
    }

    /** The time of the first sample in a file that only counts its samples. */
    double start() {
        return below("start").orElse(0.0);
    }

    Optional<Notation.Scale> timeUnit() {
        return beside("horizontal units?", 1).flatMap(Notation::unit);
    }

    /** A file of several channels may give each its own, above its column. */
    Optional<Notation.Scale> valueUnit(int place) {
        return beside("vertical units?", place)
                .flatMap(Notation::unit)
                .or(() -> beside("vertical units?", 1).flatMap(Notation::unit));
    }

    /** The names that sigrok gives in a comment, for its last columns. */
    List<String> channelNames() {
        return linesAbove.stream()
                .flatMap(line -> SIGROK_CHANNELS.matcher(line).results())
                .flatMap(found -> Pattern.compile("[,;\\t\"]").splitAsStream(found.group(1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private Optional<String> beside(String name, int place) {
        Pattern key = Pattern.compile("(?i)(" + name + "):?");
        return rows.stream()
                .filter(row -> row.size() > place && key.matcher(row.get(0)).matches())
                .map(row -> row.get(place))
                .findFirst();
    }

    private Optional<Double> below(String name) {
        for (int line = 0; line + 1 < linesAbove.size(); line++) {
            for (int place = 0;
                    place < Math.min(rows.get(line).size(), rows.get(line + 1).size());
                    place++) {
                if (rows.get(line).get(place).equalsIgnoreCase(name)) {
                    return number(rows.get(line + 1).get(place));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Double> number(String cell) {
        return Optional.of(new Cells(null).number(cell.toCharArray(), 0, cell.length()))
                .filter(Double::isFinite);
    }
}
