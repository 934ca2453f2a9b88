package dev.busproof.readings.wave;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers, as its heading describes it.
 *
 * @param scale null where the file names no unit
 */
record CsvColumn(int place, String name, Role role, Notation.@Nullable Scale scale) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?)\\s*(?:[(\\[\uFF08](.*)[)\\]\uFF09]|(?:/|_| in )\\s*(\\S+))");
    private static final Pattern TIME = Pattern.compile("(?i)#?\\s*(time.*|zeit|temps|t|x-axis|x)");
    private static final Pattern COUNT = Pattern.compile("(?i)sequence|samples?|index|nr\\.?|no\\.?|#|trigger");
    private static final String LOGIC = "logic";
    private static final int RISING_ROWS = 3;

    enum Role {
        TIME,
        /** It numbers the samples. */
        COUNT,
        LOGIC,
        VALUE,
        /** In a unit that is no concern here, such as hertz. */
        OTHER
    }

    static CsvColumn of(int place, List<List<String>> headings, Preamble preamble) {
        String upper = headings.isEmpty() ? "" : headings.get(0).get(place);
        String lower =
                headings.isEmpty() ? "" : headings.get(headings.size() - 1).get(place);
        Matcher parts = WITH_UNIT.matcher(upper);
        Optional<Notation.Scale> own = unitIn(lower).or(() -> unitIn(upper));
        boolean bracketed = parts.matches() && parts.group(2) != null;
        String name = parts.matches() && unitIn(upper).isPresent() ? parts.group(1) : upper;
        Role role;
        if (COUNT.matcher(lower).matches()) {
            role = Role.COUNT;
        } else if (TIME.matcher(name).matches()
                || own.filter(Notation.Scale::isTime).isPresent()) {
            role = Role.TIME;
            if (own.isEmpty() && bracketed) {
                throw new IllegalArgumentException("'" + upper + "' names no known unit of time.");
            }
        } else if (lower.equalsIgnoreCase(LOGIC)) {
            role = Role.LOGIC;
        } else {
            role = own.isEmpty() && bracketed ? Role.OTHER : Role.VALUE;
        }
        Optional<Notation.Scale> scale =
                own.or(() -> role == Role.TIME ? preamble.timeUnit() : preamble.valueUnit(place));
        return new CsvColumn(place, name, role, role == Role.LOGIC ? null : scale.orElse(null));
    }

    /** Whether a heading holds only units, so that the names stand in the line above. */
    static boolean areUnits(List<String> heading, List<Integer> places) {
        return places.stream()
                .map(heading::get)
                .allMatch(
                        cell -> Notation.unit(cell.replaceAll("[()\\[\\]]", "")).isPresent()
                                || cell.equals("-")
                                || COUNT.matcher(cell).matches());
    }

    /** The one that is headed so, or else a first one without a name whose numbers rise. */
    static Optional<CsvColumn> timeAmong(List<CsvColumn> columns, List<List<String>> samples) {
        CsvColumn first = columns.get(0);
        double[] values = samples.stream()
                .map(row -> row.get(first.place))
                .mapToDouble(cell -> new Cells(null).number(cell.toCharArray(), 0, cell.length()))
                .toArray();
        boolean rises = values.length >= RISING_ROWS
                && IntStream.range(1, values.length).allMatch(row -> values[row] > values[row - 1]);
        return columns.stream()
                .filter(column -> column.role == Role.TIME)
                .findFirst()
                .or(() -> Optional.of(first)
                        .filter(column -> rises && column.role == Role.VALUE && columns.size() > 1)
                        .map(column -> new CsvColumn(column.place, column.name, Role.TIME, null)));
    }

    boolean isChannel() {
        return role == Role.LOGIC || role == Role.VALUE;
    }

    private static Optional<Notation.Scale> unitIn(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        if (parts.matches()) {
            return Notation.unit(Objects.requireNonNullElse(parts.group(2), parts.group(3)));
        }
        // A channel may be named A, and a heading in words is a unit.
        return heading.equalsIgnoreCase("A") ? Optional.empty() : Notation.unit(heading);
    }
}
