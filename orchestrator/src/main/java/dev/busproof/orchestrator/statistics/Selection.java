package dev.busproof.orchestrator.statistics;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.runs.tally.Days;
import dev.busproof.orchestrator.runs.tally.Tallies;
import dev.busproof.orchestrator.web.ProblemException;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * The runs that a statistic counts: as conditions of a query, and as filters of the list of runs.
 *
 * @param withOwn whether runs of a lab's own cases count although their suite is not asked for
 */
record Selection(LabScope scope, StatisticsFilter filter, boolean simulated, Days days, boolean withOwn) {
    private static final int USUAL_DAYS = 30;
    private static final int MOST_YEARS = 10;

    static Selection of(LabScope scope, StatisticsFilter filter) {
        ZoneId zone = Days.zone(filter.zone());
        LocalDate last = Days.day("to", filter.to()).orElseGet(() -> LocalDate.now(zone));
        LocalDate first = Days.day("from", filter.from()).orElse(last.minusDays(USUAL_DAYS - 1));
        if (first.isBefore(last.minusYears(MOST_YEARS))) {
            throw ProblemException.invalid("from", "A period has at most " + MOST_YEARS + " years.");
        }
        return new Selection(
                scope, filter, Boolean.TRUE.equals(filter.simulated()), new Days(first, last, zone), false);
    }

    /** For the use of rigs and the waits, which are the same whoever wrote the cases. */
    Selection withOwnCases() {
        return new Selection(scope, filter, simulated, days, true);
    }

    Where where() {
        return realAndSimulated().and("t.simulated = ?", simulated);
    }

    Where realAndSimulated() {
        Where where = Tallies.visible(scope, filter.suite())
                .andIfGiven("t.lab_id = ?", filter.lab())
                .andIfGiven("t.device_id = ?", filter.device());
        Tallies.endedOn(where, days);
        Tallies.ofOwnCases(where, own());
        return where;
    }

    RunQuery runs() {
        return RunQuery.ALL
                .with("lab", filter.lab())
                .with("device", filter.device())
                .with("suite", filter.suite())
                .with("own", own())
                .with("simulated", simulated)
                .on(days);
    }

    private @Nullable Boolean own() {
        return (withOwn || filter.suite() != null) ? null : false;
    }
}
