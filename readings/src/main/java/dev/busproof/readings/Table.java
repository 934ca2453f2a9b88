package dev.busproof.readings;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.busproof.engine.Ids;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The rows of a CSV text, under whichever line and separator make its heading. */
record Table(char separator, List<Row> rows) {
    private static final int MAX_LINES_ABOVE = 50;
    private static final int MAX_ROWS = 2000;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final CsvFactory CSV = new CsvFactory();

    private record Line(int number, List<String> cells) {}

    /** @throws IllegalArgumentException with a sentence for the user */
    static Table of(String text) {
        List<String> lines = text.lines().toList();
        for (int index = 0; index < Math.min(lines.size(), MAX_LINES_ABOVE); index++) {
            for (char separator : SEPARATORS) {
                if (isHeading(lines.get(index), separator)) {
                    return below(
                            split(String.join("\n", lines.subList(index, lines.size())), separator, index), separator);
                }
            }
        }
        throw new IllegalArgumentException(
                text.isBlank()
                        ? "The file is empty."
                        : "None of the first " + MAX_LINES_ABOVE
                                + " lines is a heading with the columns quantity and value. The template has one.");
    }

    private static boolean isHeading(String line, char separator) {
        try {
            return split(line, separator, 0).stream()
                    .map(Line::cells)
                    .anyMatch(cells -> cells.stream().anyMatch(Column.QUANTITY::isHeadedBy)
                            && cells.stream().anyMatch(Column.VALUE::isHeadedBy));
        } catch (IllegalArgumentException notCsv) {
            return false;
        }
    }

    private static Table below(List<Line> lines, char separator) {
        Line heading = lines.get(0);
        Map<Column, Integer> places = places(heading);
        var rows = new ArrayList<Row>();
        for (Line line : lines.subList(1, lines.size())) {
            List<String> cells = line.cells();
            if (cells.stream().allMatch(String::isEmpty) || cells.get(0).startsWith("#")) {
                continue;
            }
            if (cells.stream().skip(heading.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new IllegalArgumentException("Line " + line.number() + " has more cells than the heading."
                        + (separator == ','
                                ? " A number with a decimal comma needs quotes, or semicolons between the cells."
                                : ""));
            }
            var named = new EnumMap<Column, String>(Column.class);
            places.forEach((column, place) -> named.put(column, place < cells.size() ? cells.get(place) : ""));
            rows.add(new Row(line.number(), named));
        }
        if (rows.size() > MAX_ROWS) {
            throw new IllegalArgumentException("The file has " + rows.size() + " rows; the limit is " + MAX_ROWS + ".");
        }
        return new Table(separator, rows);
    }

    private static Map<Column, Integer> places(Line heading) {
        var places = new EnumMap<Column, Integer>(Column.class);
        for (int place = 0; place < heading.cells().size(); place++) {
            for (Column column : Column.values()) {
                if (column.isHeadedBy(heading.cells().get(place)) && places.put(column, place) != null) {
                    throw new IllegalArgumentException(
                            "Line " + heading.number() + " heads two columns as " + Ids.of(column) + ". Remove one.");
                }
            }
        }
        if (!places.containsKey(Column.UNCERTAINTY)) {
            throw new IllegalArgumentException("Line " + heading.number()
                    + " heads no column as uncertainty. Each reading needs its expanded uncertainty.");
        }
        return places;
    }

    private static List<Line> split(String text, char separator, int linesAbove) {
        var lines = new ArrayList<Line>();
        int number = linesAbove + 1;
        try (CsvParser parser = CSV.createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            parser.configure(CsvParser.Feature.TRIM_SPACES, separator != '\t');
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                var cells = new ArrayList<String>();
                int breaks = 0;
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    cells.add(parser.getText().strip());
                    breaks += (int) parser.getText()
                            .chars()
                            .filter(character -> character == '\n')
                            .count();
                }
                lines.add(new Line(number, cells));
                number += 1 + breaks;
            }
            return lines;
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "Line " + number + " has a quote that does not enclose a whole cell.", e);
        }
    }
}
