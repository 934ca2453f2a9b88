package dev.busproof.engine;

import dev.busproof.codec.text.DecimalMark;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as people write and read them: {@code 500 ms}, {@code 2.5 s}. */
public final class Durations {
    private static final Pattern NOTATION =
            Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,6})?)\\s*(ms|s|min)", Pattern.CASE_INSENSITIVE);

    private Durations() {}

    public static Duration parse(String text) {
        Matcher parts = NOTATION.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a time such as 500ms, 2.5s or 2min.");
        }
        long millisPerUnit = switch (parts.group(2).toLowerCase(Locale.ROOT)) {
            case "ms" -> 1;
            case "s" -> 1_000;
            default -> 60_000;
        };
        return Duration.ofMillis(DecimalMark.parseEither(parts.group(1))
                .multiply(BigDecimal.valueOf(millisPerUnit))
                .longValue());
    }

    public static String format(Duration duration) {
        return seconds(duration) + " s";
    }

    /** To the millisecond, without trailing zeros. */
    public static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString();
    }
}
