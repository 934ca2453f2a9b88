package dev.busproof.codec.trace.log;

import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Remark;
import dev.busproof.codec.trace.Stamp;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day as logs write it, with or without date and zone.
 *
 * @param stamp null if there is no such time, as on 30 February
 */
record ClockTime(@Nullable Stamp stamp, boolean dated, boolean zoned) {
    /** A date with the day or the month first and slashes could be either, so it has no groups. */
    private static final String DATE =
            "(?:(\\d{4})[-/](\\d\\d)[-/](\\d\\d)|(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})|\\d\\d?/\\d\\d?/\\d{2,4})";

    /** A comma starts a fraction only where it cannot part the time from the next cell. */
    static final String PATTERN = "(?:" + DATE + "[Tt\\s;,_]{1,4})?(\\d\\d?):(\\d\\d):(\\d\\d)"
            + "(?:\\.(\\d{1,12})|,(\\d{1,9})(?=[\\s;Zz+-]|$))?"
            + "(?: ?([AaPp])[Mm])?(?:([Zz]| UTC)|([+-])(\\d\\d):?(\\d\\d))?";

    static final int COMMA_FRACTION = 11;

    private static final Pattern ALONE = Pattern.compile(PATTERN);
    private static final int SECONDS_PER_DAY = 86_400;

    /** @param shift the offset in seconds of a clock that writes local time with a Z, or with no zone */
    static Optional<ClockTime> parse(String text, int shift) {
        Matcher parts = ALONE.matcher(text);
        return parts.matches() ? Optional.of(of(parts, shift)) : Optional.empty();
    }

    /** @param parts a match whose first groups are those of {@link #PATTERN} */
    static ClockTime of(Matcher parts, int shift) {
        boolean dated = parts.start(1) >= 0 || parts.start(4) >= 0;
        boolean offset = parts.start(14) >= 0;
        int hour = parts.start(12) < 0
                ? number(parts, 7)
                : number(parts, 7) % 12 + ("p".equalsIgnoreCase(parts.group(12)) ? 12 : 0);
        int zone = offset
                ? (number(parts, 15) * 3600 + number(parts, 16) * 60) * ("-".equals(parts.group(14)) ? -1 : 1)
                : shift;
        String fraction = Objects.requireNonNullElse(parts.group(parts.start(10) >= 0 ? 10 : COMMA_FRACTION), "");
        try {
            long seconds = (dated ? dayOf(parts) * SECONDS_PER_DAY : 0)
                    + LocalTime.of(hour, number(parts, 8), number(parts, 9)).toSecondOfDay();
            return new ClockTime(
                    withFraction(seconds - (dated ? zone : 0), fraction),
                    dated,
                    offset || parts.start(13) >= 0 || shift != 0);
        } catch (DateTimeException e) {
            return new ClockTime(null, true, true);
        }
    }

    /** The digits that are written give the resolution. */
    static @Nullable Stamp withFraction(long seconds, String digits) {
        long nanos = 0;
        long resolution = Stamp.SECOND;
        for (int i = 0; i < digits.length() && resolution > 1; i++) {
            resolution /= 10;
            nanos += (digits.charAt(i) - '0') * resolution;
        }
        return Stamp.of(seconds, nanos, resolution);
    }

    void remarkOn(long line, Intake intake) {
        if (!dated || !zoned) {
            intake.remark(dated ? Remark.NO_ZONE : Remark.NO_DATE, line);
        }
    }

    private static long dayOf(Matcher parts) {
        LocalDate date = parts.start(1) >= 0
                ? LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3))
                : LocalDate.of(number(parts, 6), number(parts, 5), number(parts, 4));
        return date.toEpochDay();
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
