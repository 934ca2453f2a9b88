package dev.busproof.readings;

import dev.busproof.codec.text.DecimalMark;
import dev.busproof.codec.text.UserText;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.measure.ReadingJudge;
import dev.busproof.engine.measure.Uncertainty;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file of readings, a row to a quantity. Every refusal is an {@link IllegalArgumentException} for the user. */
public final class ReadingsFile {
    public static final int MAX_BYTES = 256 * 1024;

    private static final Pattern DIGITS = Pattern.compile("[\\d.,]+");

    private final Table table;

    /** The cells that hold numbers. */
    private final List<String> cells;

    private ReadingsFile(Table table) {
        this.table = table;
        this.cells = table.rows().stream()
                .flatMap(row -> Stream.of(row.get(Column.VALUE), row.get(Column.UNCERTAINTY)))
                .toList();
    }

    public static ReadingsFile read(byte[] content) {
        if (content.length > MAX_BYTES) {
            throw new IllegalArgumentException("A file of readings has at most " + MAX_BYTES / 1024 + " KiB.");
        }
        return new ReadingsFile(Table.of(UserText.decode(content).text()));
    }

    /** The cases that its rows name, in lower case. Empty for a file that is for one case and does not say which. */
    public List<String> cases() {
        return table.rows().stream()
                .map(row -> row.get(Column.CASE).toLowerCase(Locale.ROOT))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    /** The readings of one case. A row without a value is a reading that was not taken. */
    public List<Reading> readingsOf(String caseId, List<Quantity> quantities, String source) {
        List<String> named = cases();
        if (!named.isEmpty() && !named.contains(caseId)) {
            throw new IllegalArgumentException(
                    "The file is for " + String.join(", ", named) + ", not for " + caseId + ".");
        }
        var lines = new HashMap<String, Integer>();
        var readings = new ArrayList<Reading>();
        for (Row row : table.rows()) {
            try {
                if (isFor(row, caseId, named.size())) {
                    reading(row, quantities, source).ifPresent(reading -> {
                        requireFirst(lines.put(reading.quantity(), row.line()), reading);
                        readings.add(reading);
                    });
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("Line " + row.line() + ": " + e.getMessage(), e);
            }
        }
        if (readings.isEmpty()) {
            throw new IllegalArgumentException("The file has no value for " + caseId + ".");
        }
        return readings;
    }

    private static boolean isFor(Row row, String caseId, int casesInFile) {
        String named = row.get(Column.CASE);
        if (named.isEmpty() && casesInFile > 1) {
            throw new IllegalArgumentException("The row names no case, and the file has several.");
        }
        return named.isEmpty() || named.equalsIgnoreCase(caseId);
    }

    private static void requireFirst(@Nullable Integer earlierLine, Reading reading) {
        if (earlierLine != null) {
            throw new IllegalArgumentException(reading.quantity() + " already has a reading in line " + earlierLine
                    + ". Keep the one that counts.");
        }
    }

    private Optional<Reading> reading(Row row, List<Quantity> quantities, String source) {
        Quantity quantity = ReadingJudge.find(quantities, row.get(Column.QUANTITY));
        if (row.get(Column.VALUE).isEmpty()) {
            return Optional.empty();
        }
        Amount value = Amount.parse(row.get(Column.VALUE), this::number);
        String unit = row.get(Column.UNIT);
        if (value.unit().isEmpty() && unit.isEmpty() && !quantity.unit().isEmpty()) {
            throw new IllegalArgumentException(
                    "The value " + value + " has no unit. Give one, such as " + quantity.unit() + ".");
        }
        if (!value.unit().isEmpty()
                && !unit.isEmpty()
                && new Amount(BigDecimal.ONE, value.unit()).in(unit).compareTo(BigDecimal.ONE) != 0) {
            throw new IllegalArgumentException(
                    "The value is in " + value.unit() + ", and the column unit says " + unit + ".");
        }
        return Optional.of(Reading.of(
                quantity,
                value.withUnitIfNone(unit),
                Uncertainty.parse(row.get(Column.UNCERTAINTY), this::number),
                source));
    }

    /** A spreadsheet translates the mark of its numbers, and leaves that of a text such as 0.5 %. So a file may have both. */
    private BigDecimal number(String text) {
        boolean marked = text.contains(".") || text.contains(",");
        return marked && DecimalMark.POINT.reads(text) && DecimalMark.COMMA.reads(text)
                ? ambiguous(text)
                : DecimalMark.parseEither(text);
    }

    /** As 1,234 is. Only a cell that is nothing but a number can show that its mark groups thousands. */
    private BigDecimal ambiguous(String text) {
        Optional<DecimalMark> mark = DecimalMark.shownBy(cells.stream()
                .flatMap(cell -> DIGITS.matcher(cell).results())
                .map(found -> found.group())
                .toList());
        DecimalMark own = text.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        if (mark.isPresent() && (mark.get() == own || DecimalMark.shownBy(cells).isPresent())) {
            return mark.get().parse(text);
        }
        // Where cells are parted by semicolons, a point is as likely to group thousands.
        if (table.separator() == ';' && text.contains(".") && DecimalMark.COMMA.reads(text)) {
            throw new IllegalArgumentException("'" + text + "' could have a decimal point or a point between thousands,"
                    + " and no other number in the file tells. Add a decimal place, or leave the point out.");
        }
        return DecimalMark.parseEither(text);
    }
}
