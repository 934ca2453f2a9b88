package dev.busproof.readings.wave;

import dev.busproof.codec.text.DecimalMark;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the samples of a CSV file stand, as its first lines show.
 *
 * @param linesAbove how many lines come before the first sample
 * @param width how many cells a row may fill
 * @param time null in a file without a column of times
 */
record CsvLayout(
        char separator,
        @Nullable DecimalMark mark,
        int linesAbove,
        int width,
        Preamble preamble,
        @Nullable CsvColumn time,
        List<CsvColumn> channels,
        boolean bySigrok) {
    /** A comma comes late, since it may be the decimal mark between the others. */
    private static final String SEPARATORS = ";\t|, ";

    private static final String NUMBERS = "[-+\u2212\u00A0\\d\\s.,;|'\"eE]*";
    private static final Pattern NUMBERS_THEN_TEXT = Pattern.compile("^" + NUMBERS + "\\d[,;\t|]\"?\\p{L}");
    private static final int SAMPLED_ROWS = 200;
    private static final int HEADING_LINES = 2;

    static CsvLayout of(String head, boolean whole) {
        List<String> all = head.lines().toList();
        List<String> lines = whole ? all : all.subList(0, all.size() - 1);
        String typical = typicalLine(lines);
        char separator = (char) SEPARATORS
                .chars()
                .filter(sign -> parts(typical, (char) sign))
                .findFirst()
                .orElse(';');
        List<Integer> places = numbersIn(Cells.split(typical, separator));
        List<List<String>> rows =
                lines.stream().map(line -> Cells.split(line, separator)).toList();
        if (places.isEmpty() || places.size() > Budget.MAX_CHANNELS + 1) {
            throw new IllegalArgumentException(
                    "The file is neither VCD nor a table with 1 to " + Budget.MAX_CHANNELS + " channels of samples.");
        }
        int first = firstSample(rows, places);
        List<List<String>> samples = rows.stream()
                .skip(first)
                .filter(row -> isSample(row, places))
                .limit(SAMPLED_ROWS)
                .toList();
        var preamble =
                new Preamble(rows.subList(0, Math.min(rows.size(), first + SAMPLED_ROWS)), lines.subList(0, first));
        List<List<String>> headings = headings(rows.subList(0, first), places, separator);
        List<CsvColumn> columns = places.stream()
                .map(place -> CsvColumn.of(place, headings, preamble))
                .toList();
        CsvColumn time = CsvColumn.timeAmong(columns, samples).orElse(null);
        List<CsvColumn> channels = columns.stream()
                .filter(column -> (time == null || column.place() != time.place()) && column.isChannel())
                .toList();
        if (channels.isEmpty()) {
            throw new IllegalArgumentException("The file has no column of volts, amperes or logic levels.");
        }
        int width = Stream.concat(headings.stream(), Stream.of(Cells.split(typical, separator)))
                .mapToInt(List::size)
                .max()
                .orElseThrow();
        boolean bySigrok = !preamble.channelNames().isEmpty()
                || channels.stream().anyMatch(column -> column.role() == CsvColumn.Role.LOGIC);
        return new CsvLayout(separator, mark(samples, places), first, width, preamble, time, channels, bySigrok);
    }

    /** One from the later part, which is below any heading and above any closing remark. */
    private static String typicalLine(List<String> lines) {
        List<String> numeric = lines.stream()
                .filter(line -> line.matches(NUMBERS) && line.matches(".*\\d.*"))
                .toList();
        if (numeric.size() < 2) {
            numeric = lines.stream().filter(NUMBERS_THEN_TEXT.asPredicate()).toList();
        }
        if (numeric.size() < 2) {
            throw new IllegalArgumentException(
                    "The file is neither VCD nor a table of samples: it has no two rows of numbers.");
        }
        return numeric.get(numeric.size() * 2 / 3);
    }

    private static boolean parts(String line, char separator) {
        return Cells.split(line.strip(), separator).size() > 1;
    }

    private static List<Integer> numbersIn(List<String> row) {
        return IntStream.range(0, row.size())
                .filter(place -> Cells.isNumber(row.get(place)))
                .boxed()
                .toList();
    }

    private static boolean isSample(List<String> row, List<Integer> places) {
        return places.stream().allMatch(place -> place < row.size() && Cells.isNumber(row.get(place)));
    }

    /** Numbers that count up from 0 are sigrok's names for channels, since logic levels end at 1. */
    private static int firstSample(List<List<String>> rows, List<Integer> places) {
        int first = IntStream.range(0, rows.size())
                .filter(line -> isSample(rows.get(line), places))
                .findFirst()
                .orElseThrow();
        List<String> counting = IntStream.range(0, Math.max(3, places.size()))
                .mapToObj(Integer::toString)
                .toList();
        return rows.get(first).equals(counting) ? first + 1 : withDamagedRows(first, rows, places);
    }

    /** A first sample with a damaged value must not pass for the heading, which would lose the units. */
    private static int withDamagedRows(int first, List<List<String>> rows, List<Integer> places) {
        int line = first;
        while (line > 0 && isSample(rows.get(line - 1), places.subList(0, 1))) {
            line--;
        }
        boolean headed = line > 0 && rows.get(line - 1).size() > places.get(places.size() - 1);
        return headed && !isRemark(rows.get(line - 1)) ? line : first;
    }

    private static boolean isRemark(List<String> row) {
        return row.isEmpty() || row.get(0).startsWith(";") || row.get(0).startsWith("META ");
    }

    /** The lines of names and of units, the upper one first. */
    private static List<List<String>> headings(List<List<String>> above, List<Integer> places, char separator) {
        var headings = new ArrayList<List<String>>();
        for (int line = above.size() - 1; line >= 0 && headings.size() < HEADING_LINES; line--) {
            List<String> row = above.get(line);
            if (row.stream().allMatch(String::isEmpty) && headings.isEmpty()) {
                continue;
            }
            boolean complete = places.stream().allMatch(place -> place < row.size());
            boolean remark = isRemark(row);
            if (!complete
                    && !remark
                    && headings.isEmpty()
                    && separator == ','
                    && places.size() >= 2 * row.size()
                    && row.size() > 1) {
                throw new IllegalArgumentException(
                        "Line " + (line + 1)
                                + " heads fewer columns than the rows have. A number with a decimal comma needs quotes, or semicolons between the cells.");
            }
            if (!complete || remark || (!headings.isEmpty() && !CsvColumn.areUnits(headings.get(0), places))) {
                break;
            }
            headings.add(0, row);
        }
        return headings;
    }

    private static @Nullable DecimalMark mark(List<List<String>> samples, List<Integer> places) {
        return DecimalMark.shownBy(samples.stream()
                        .flatMap(row -> places.stream().map(row::get))
                        .toList())
                .orElse(null);
    }
}
