package dev.busproof.codec.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The character in front of a number's fraction. The other one, a space or an apostrophe may group thousands. */
public enum DecimalMark {
    POINT('.', "[, '\u2019]"),
    COMMA(',', "[. '\u2019]");

    private static final int MAX_LENGTH = 40;

    private final char mark;
    private final String grouping;
    private final Pattern number;

    DecimalMark(char mark, String grouping) {
        this.mark = mark;
        this.grouping = grouping;
        String whole = "(?:\\d+|[1-9]\\d{0,2}(?:" + grouping + "\\d{3})+)";
        String digits = "(?:" + whole + "(?:[" + mark + "]\\d*)?|[" + mark + "]\\d+)";
        this.number = Pattern.compile("[+-]?" + digits + "(?:[eE][+-]?\\d{1,3})?");
    }

    /**
     * The mark that a file's numbers show. Empty if none of them tells, as 12 and 1,234 do not. Cells that are no
     * numbers are passed over.
     *
     * @throws IllegalArgumentException if the numbers contradict each other
     */
    public static Optional<DecimalMark> shownBy(Collection<String> cells) {
        Optional<String> withPoint = cells.stream()
                .filter(cell -> POINT.reads(cell) && !COMMA.reads(cell))
                .findFirst();
        Optional<String> withComma = cells.stream()
                .filter(cell -> COMMA.reads(cell) && !POINT.reads(cell))
                .findFirst();
        if (withPoint.isPresent() && withComma.isPresent()) {
            throw new IllegalArgumentException("'" + withPoint.get().strip() + "' has a decimal point and '"
                    + withComma.get().strip() + "' a decimal comma. Use one of the two throughout.");
        }
        return withPoint.map(cell -> POINT).or(() -> withComma.map(cell -> COMMA));
    }

    /**
     * Reads a number that stands alone, with either mark. 1.234 has a decimal point, as instruments and programs write
     * it; 1,234 is refused, since it could be either.
     *
     * @throws IllegalArgumentException with a sentence that names the value and the cause
     */
    public static BigDecimal parseEither(String text) {
        if (text.contains(",") && POINT.reads(text) && COMMA.reads(text)) {
            throw new IllegalArgumentException(
                    "'" + text.strip() + "' could be " + COMMA.parse(text).toPlainString() + " or "
                            + POINT.parse(text).toPlainString() + ". Write one of these.");
        }
        return (COMMA.reads(text) && !POINT.reads(text) ? COMMA : POINT).parse(text);
    }

    /**
     * Reads a number, and keeps its digits: 1,50 has the scale 2.
     *
     * @throws IllegalArgumentException with a sentence that names the value and the cause
     */
    public BigDecimal parse(String text) {
        if (text.strip().length() > MAX_LENGTH) {
            throw new IllegalArgumentException("A number has at most " + MAX_LENGTH + " characters, not "
                    + text.strip().length() + ".");
        }
        if (!reads(text)) {
            DecimalMark other = this == POINT ? COMMA : POINT;
            String expected = other.reads(text) ? " with a decimal " + name().toLowerCase(Locale.ROOT) : "";
            throw new IllegalArgumentException("'" + text.strip() + "' is not a number" + expected + ".");
        }
        return new BigDecimal(plain(text).replaceAll(grouping, "").replace(mark, '.'));
    }

    public boolean reads(String text) {
        String plain = plain(text);
        return plain.length() <= MAX_LENGTH && number.matcher(plain).matches();
    }

    private static String plain(String text) {
        return text.replace('\u2212', '-')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .strip();
    }
}
