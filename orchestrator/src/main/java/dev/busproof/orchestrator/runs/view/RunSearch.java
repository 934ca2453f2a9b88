package dev.busproof.orchestrator.runs.view;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.tally.Days;
import dev.busproof.orchestrator.runs.tally.Tallies;
import dev.busproof.protocol.Verdict;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the runs that match a filter. It reads the rows that the statistics count, so that the two agree. */
@Singleton
class RunSearch {
    private static final String PAGE =
            "select t.run_id from any_tally t {where} order by t.queued_at desc, t.run_id offset {1} limit {2}";
    private static final String TOTAL = "select count(*) from any_tally t {where}";
    private static final String HAS_BIT =
            "substring(%s from (select number from case_number where case_id = ?) for 1) = B'1'";

    private final Tallies tallies;

    /** @param ids of one page, newest first */
    record Found(List<UUID> ids, long total) {}

    RunSearch(Tallies tallies) {
        this.tallies = tallies;
    }

    Found find(LabScope scope, RunFilter filter, int offset, int limit) {
        Where where = conditions(scope, filter);
        return new Found(
                tallies.select(UUID.class, PAGE, where, offset, limit),
                tallies.select(Long.class, TOTAL, where).get(0));
    }

    private static Where conditions(LabScope scope, RunFilter filter) {
        RunState state = filter.state();
        Where where = Tallies.visible(scope, filter.suite())
                .andIfGiven("t.state = ?", state == null ? null : state.name())
                .andIfGiven("t.lab_id = ?", filter.lab())
                .andIfGiven("t.rig_name = ?", filter.rig())
                .andIfGiven("t.device_id = ?", filter.device())
                .andIfGiven("t.firmware = ?", filter.firmware())
                .andIfGiven("t.simulated = ?", filter.simulated())
                .andIfGiven("t.wait_millis >= 1000 * cast(? as bigint)", filter.waitedAtLeast())
                .andIfGiven("t.wait_millis < 1000 * cast(? as bigint)", filter.waitedUnder());
        Tallies.ofOwnCases(where, filter.own());
        Days days = Days.parse(filter.from(), filter.to(), filter.zone());
        if (filter.from() != null || filter.to() != null) {
            Tallies.endedOn(where, days);
        }
        Verdict verdict = filter.verdict();
        if (verdict != null) {
            where.and(Tallies.column(verdict) + " > 0");
        }
        String caseId = filter.caseId();
        if (caseId != null) {
            holding(where, caseId, verdict);
        }
        return where;
    }

    private static void holding(Where where, String caseId, @Nullable Verdict verdict) {
        if (verdict == null) {
            where.and("exists (select 1 from run_case c where c.run_id = t.run_id and c.case_id = ?)", caseId);
        } else if (verdict == Verdict.PASS || verdict == Verdict.FAIL) {
            where.and(HAS_BIT.formatted(verdict == Verdict.PASS ? "t.passed_bits" : "t.failed_bits"), caseId);
        } else {
            where.and(
                    "exists (select 1 from result_in_force x where x.run_id = t.run_id and x.case_id = ? and x.verdict = ?)",
                    caseId,
                    verdict.name());
        }
    }
}
