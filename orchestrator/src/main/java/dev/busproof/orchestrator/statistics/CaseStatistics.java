package dev.busproof.orchestrator.statistics;

import dev.busproof.orchestrator.devices.Device;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.devices.NamedView;
import dev.busproof.orchestrator.runs.tally.Tallies;
import dev.busproof.protocol.Verdict;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which cases fail, and which of them do so only now and then. */
@ApplicationScoped
@Transactional
class CaseStatistics {
    private static final String FAILS = """
            select n.case_id, n.number, failed.runs, count(*) over ()
            from (select number, count(*) as runs
                  from (select unnest(t.failed_numbers) as number from run_tally t {where} and t.fail > 0) fails
                  group by number) failed
            join case_number n using (number)
            order by failed.runs desc, n.case_id limit {1}
            """;

    private static final String PASSES = "select unnest(array[%s]) from run_tally t {where}";
    private static final String PASSES_OF_ONE = "count(*) filter (where substring(t.passed_bits from %d for 1) = B'1')";

    /** The bits tell in one pass over the runs what flips. Only what is shown is then counted. */
    private static final String FLIPS = """
            with firmwares as materialized (
                select t.device_id, t.firmware, max(t.ended_at) as tested_at,
                    bit_or(cast(t.passed_bits as bit({width}))) & bit_or(cast(t.failed_bits as bit({width}))) as flips
                from run_tally t {where} and t.device_id is not null group by 1, 2),
            shown as (
                select f.device_id, f.firmware, f.tested_at, n.case_id, n.number
                from (select * from firmwares where bit_count(flips) > 0
                      order by tested_at desc, device_id, firmware limit {1}) f
                join case_number n on substring(f.flips from n.number for 1) = B'1'
                order by f.tested_at desc, f.device_id, f.firmware, n.case_id limit {1})
            select s.case_id, s.device_id, s.firmware, counted.*,
                (select cast(sum(bit_count(flips)) as bigint) from firmwares)
            from shown s cross join lateral (
                select count(*) filter (where failed) as fails, count(*) filter (where passed) as passes,
                    (array_agg(run_id order by ended_at desc) filter (where failed))[1] as last_failed,
                    (array_agg(run_id order by ended_at desc) filter (where passed))[1] as last_passed
                from (select t.run_id, t.ended_at, substring(t.failed_bits from s.number for 1) = B'1' as failed,
                          substring(t.passed_bits from s.number for 1) = B'1' as passed
                      from run_tally t {where} and t.device_id = s.device_id and t.firmware = s.firmware) runs) counted
            order by s.tested_at desc, s.device_id, s.firmware, s.case_id
            """;

    private final Tallies tallies;
    private final Devices devices;
    private final EntityManager database;

    record Fails(String caseId, Integer number, Long runs, Long total) {}

    record Flip(
            String caseId,
            UUID device,
            String firmware,
            Long fails,
            Long passes,
            UUID lastFailed,
            UUID lastPassed,
            Long total) {}

    CaseStatistics(Tallies tallies, Devices devices, EntityManager database) {
        this.tallies = tallies;
        this.devices = devices;
        this.database = database;
    }

    FailingCases failing(Selection selection, int limit) {
        List<Fails> worst = tallies.select(Fails.class, FAILS, selection.where(), limit);
        if (worst.isEmpty()) {
            return new FailingCases(List.of(), 0);
        }
        String counts =
                worst.stream().map(row -> PASSES_OF_ONE.formatted(row.number())).collect(Collectors.joining(", "));
        List<Long> passes = tallies.select(Long.class, PASSES.formatted(counts), selection.where());
        return new FailingCases(
                IntStream.range(0, worst.size())
                        .mapToObj(i -> failing(selection, worst.get(i), passes.get(i)))
                        .toList(),
                worst.get(0).total());
    }

    FlippingCases flipping(Selection selection, int limit) {
        Object width = database.createNativeQuery("select max(number) from case_number")
                .getSingleResult();
        List<Flip> flips =
                tallies.select(Flip.class, FLIPS.replace("{width}", width.toString()), selection.where(), limit);
        return new FlippingCases(
                flips.stream().map(flip -> flipping(selection, flip)).toList(),
                flips.isEmpty() ? 0 : flips.get(0).total());
    }

    private static FailingCases.FailingCase failing(Selection selection, Fails fails, long passes) {
        RunQuery runs = selection.runs().with("case", fails.caseId());
        return new FailingCases.FailingCase(
                fails.caseId(),
                runs.with(Verdict.FAIL).counted(fails.runs()),
                runs.with(Verdict.PASS).counted(passes));
    }

    private FlippingCases.FlippingCase flipping(Selection selection, Flip flip) {
        Device device = devices.findById(flip.device());
        RunQuery runs = selection
                .runs()
                .with("device", device.id())
                .with("firmware", flip.firmware())
                .with("case", flip.caseId());
        return new FlippingCases.FlippingCase(
                flip.caseId(),
                device.lab(),
                new NamedView(device.id(), devices.newest(device).identity().label()),
                flip.firmware(),
                runs.with(Verdict.FAIL).counted(flip.fails()),
                runs.with(Verdict.PASS).counted(flip.passes()),
                flip.lastFailed(),
                flip.lastPassed());
    }
}
