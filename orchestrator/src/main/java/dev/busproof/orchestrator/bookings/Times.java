package dev.busproof.orchestrator.bookings;

import dev.busproof.orchestrator.web.ProblemException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the times of requests, and writes times into sentences. */
public final class Times {
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2999;
    private static final int LONGEST_QUOTE = 40;
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm z", Locale.UK);
    private static final DateTimeFormatter TIME_OF_DAY = DateTimeFormatter.ofPattern("HH:mm z", Locale.UK);

    private Times() {}

    /** In whole seconds, as all times of the calendar are. */
    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS);
    }

    /** A time without an offset is refused: it differs from zone to zone, and comes twice when summer time ends. */
    public static Instant parse(String field, String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
                throw ProblemException.invalid(
                        field, field + " must lie in the years " + FIRST_YEAR + " to " + LAST_YEAR + ".");
            }
            return time.toInstant().truncatedTo(ChronoUnit.SECONDS);
        } catch (DateTimeParseException e) {
            throw ProblemException.invalid(
                    field,
                    field + " must be an ISO 8601 time with its offset, such as 2031-03-30T09:00:00+02:00, not '"
                            + text.substring(0, Math.min(text.length(), LONGEST_QUOTE)) + "'.");
        }
    }

    public static Instant parseOr(String field, @Nullable String text, Instant otherwise) {
        return text == null ? otherwise : parse(field, text);
    }

    public static String format(Instant time, ZoneId zone) {
        return MOMENT.format(time.atZone(zone));
    }

    /** Gives "from ... to ...". */
    public static String format(Instant from, Instant to, ZoneId zone) {
        ZonedDateTime end = to.atZone(zone);
        boolean oneDay = from.atZone(zone).toLocalDate().equals(end.toLocalDate());
        return "from " + format(from, zone) + " to " + (oneDay ? TIME_OF_DAY : MOMENT).format(end);
    }

    /** To the next whole minute, since it is for estimates. */
    public static String roughly(Duration length) {
        long minutes = length.plusSeconds(59).toMinutes();
        return minutes < 60 ? Math.max(1, minutes) + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
