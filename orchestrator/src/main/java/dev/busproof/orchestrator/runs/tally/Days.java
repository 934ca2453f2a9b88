package dev.busproof.orchestrator.runs.tally;

import dev.busproof.orchestrator.web.ProblemException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whole days of one time zone, from the first to the last inclusive. */
public record Days(LocalDate first, LocalDate last, ZoneId zone) {
    private static final LocalDate EARLIEST = LocalDate.of(2000, 1, 1);
    private static final LocalDate LATEST = LocalDate.of(2999, 12, 31);

    public Days {
        if (last.isBefore(first)) {
            throw ProblemException.invalid("to", "The period ends on " + last + ", before it begins on " + first + ".");
        }
    }

    /** An end that is left out is open. */
    public static Days parse(@Nullable String from, @Nullable String to, @Nullable String zone) {
        return new Days(day("from", from).orElse(EARLIEST), day("to", to).orElse(LATEST), zone(zone));
    }

    public static ZoneId zone(@Nullable String name) {
        if (name != null && !ZoneId.getAvailableZoneIds().contains(name)) {
            throw ProblemException.invalid(
                    "zone", "zone must be a time zone such as Europe/Berlin or UTC, not '" + name + "'.");
        }
        return ZoneId.of(name == null ? "UTC" : name);
    }

    public static Optional<LocalDate> day(String field, @Nullable String text) {
        try {
            Optional<LocalDate> day = Optional.ofNullable(text).map(LocalDate::parse);
            if (day.filter(given -> given.isBefore(EARLIEST) || given.isAfter(LATEST))
                    .isPresent()) {
                throw ProblemException.invalid(
                        field,
                        field + " must lie in the years " + EARLIEST.getYear() + " to " + LATEST.getYear() + ".");
            }
            return day;
        } catch (DateTimeParseException e) {
            throw ProblemException.invalid(field, field + " must be a day such as 2031-03-30, not '" + text + "'.");
        }
    }

    public Instant start() {
        return first.atStartOfDay(zone).toInstant();
    }

    /** The first moment that is no longer part of them. */
    public Instant end() {
        return last.plusDays(1).atStartOfDay(zone).toInstant();
    }
}
