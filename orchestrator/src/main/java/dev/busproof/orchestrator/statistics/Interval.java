package dev.busproof.orchestrator.statistics;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.orchestrator.runs.tally.Days;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** What one bar or point of a chart over time stands for. */
public enum Interval {
    @JsonProperty("day")
    DAY,
    /** From Monday to Sunday. */
    @JsonProperty("week")
    WEEK,
    @JsonProperty("month")
    MONTH;

    private static final int MOST_DAYS = 45;
    private static final int MOST_WEEKS = 30;

    static Interval fitting(Days period) {
        if (ChronoUnit.DAYS.between(period.first(), period.last()) < MOST_DAYS) {
            return DAY;
        }
        return ChronoUnit.WEEKS.between(period.first(), period.last()) < MOST_WEEKS ? WEEK : MONTH;
    }

    /** The first and the last piece are cut to the period. */
    static List<Days> split(Days period) {
        Interval interval = fitting(period);
        List<Days> pieces = new ArrayList<>();
        LocalDate first = period.first();
        while (!first.isAfter(period.last())) {
            LocalDate last = Collections.min(List.of(interval.lastDayFrom(first), period.last()));
            pieces.add(new Days(first, last, period.zone()));
            first = last.plusDays(1);
        }
        return pieces;
    }

    /** For {@code width_bucket}, which numbers the pieces from 1. The database's own time zones then play no part. */
    static String startsOf(List<Days> pieces) {
        return pieces.stream().map(piece -> piece.start().toString()).collect(Collectors.joining(",", "{", "}"));
    }

    private LocalDate lastDayFrom(LocalDate day) {
        return switch (this) {
            case DAY -> day;
            case WEEK -> day.with(TemporalAdjusters.nextOrSame(DayOfWeek.SUNDAY));
            case MONTH -> day.with(TemporalAdjusters.lastDayOfMonth());
        };
    }
}
