package dev.busproof.readings.wave;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.busproof.codec.text.DecimalMark;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parts lines into cells, and reads the numbers in them. */
final class Cells {
    private static final CsvFactory CSV = new CsvFactory();
    private static final int LONGEST_NUMBER = 40;

    /** Oscilloscopes write 9.9E37 for a sample that is out of range. */
    private static final double LARGEST = 1e18;

    private final @Nullable DecimalMark mark;
    private final char[] digits = new char[LONGEST_NUMBER];

    /** @param mark null if the first rows do not show it; then either mark is a decimal one */
    Cells(@Nullable DecimalMark mark) {
        this.mark = mark;
    }

    static CsvParser parser(Reader text, char separator) throws IOException {
        CsvParser parser = CSV.createParser(text);
        parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
        return parser;
    }

    /** A line that is no CSV is one cell. */
    static List<String> split(String line, char separator) {
        var cells = new ArrayList<String>();
        try (CsvParser parser = parser(new StringReader(line), separator)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    cells.add(parser.getText().replace('\u00A0', ' ').strip());
                }
            }
            return cells;
        } catch (IOException e) {
            return List.of(line);
        }
    }

    static boolean isNumber(String cell) {
        return DecimalMark.POINT.reads(cell) || DecimalMark.COMMA.reads(cell);
    }

    /** Not a number where the cell is none. */
    double number(char[] text, int offset, int length) {
        double value = plain(text, offset, length);
        if (Double.isNaN(value)) {
            value = spelled(new String(text, offset, length));
        }
        return Math.abs(value) < LARGEST ? value : Double.NaN;
    }

    /** Nearly every cell takes this way, which makes no object. */
    private double plain(char[] text, int offset, int length) {
        if (length == 0 || length > LONGEST_NUMBER) {
            return Double.NaN;
        }
        for (int at = 0; at < length; at++) {
            char sign = text[offset + at];
            boolean isMark = sign == ',' ? mark != DecimalMark.POINT : sign == '.' && mark != DecimalMark.COMMA;
            if (!isMark && (sign < '0' || sign > '9') && "eE+- ".indexOf(sign) < 0) {
                return Double.NaN;
            }
            digits[at] = isMark ? '.' : sign;
        }
        try {
            return NumberInput.parseDouble(digits, 0, length, true);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private double spelled(String cell) {
        DecimalMark used = mark != null
                ? mark
                : cell.lastIndexOf(',') > cell.lastIndexOf('.') ? DecimalMark.COMMA : DecimalMark.POINT;
        return used.reads(cell) ? used.parse(cell).doubleValue() : Double.NaN;
    }
}
