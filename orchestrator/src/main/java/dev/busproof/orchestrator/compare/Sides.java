package dev.busproof.orchestrator.compare;

import dev.busproof.orchestrator.compare.ComparisonView.CaseOutcome;
import dev.busproof.orchestrator.compare.TestedFirmwareList.TestedFirmware;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.devices.Identity;
import dev.busproof.orchestrator.runs.tally.Tallies;
import dev.busproof.orchestrator.runs.view.RunDetails;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.web.ProblemException;
import dev.busproof.protocol.Verdict;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what is to be compared. */
@ApplicationScoped
@Transactional
class Sides {
    /** Each lab keeps its own register, so one device has an entry in each lab that tested it. */
    private static final String SAME_DEVICE = """
            t.device_id in (
                select d.id from device d join device_declaration n on n.device_id = d.id and n.version = d.version
                where lower(n.manufacturer) = lower(?) and lower(n.model) = lower(?) and lower(n.serial) = lower(?))
            """;

    private static final String FIRMWARES = """
            select t.device_id, t.lab_id, t.firmware, t.simulated, count(*), max(t.ended_at)
            from run_tally t {where} group by 1, 2, 3, 4 order by 6 desc, 1, 3, 4 limit 500
            """;

    private static final String LAST_RUN =
            "select t.run_id, count(*) over () from run_tally t {where} order by t.ended_at desc, t.run_id limit 1";

    /** A run that was cancelled before a case does not hide what an earlier one found. */
    private static final String OUTCOMES = """
            select distinct on (x.case_id) x.case_id, r.id, r.number, r.catalog_version, x.verdict, x.reason,
                count(*) filter (where x.verdict = 'PASS') over one_case,
                count(*) filter (where x.verdict = 'FAIL') over one_case
            from any_tally t join run r on r.id = t.run_id join result_in_force x on x.run_id = t.run_id {where}
            window one_case as (partition by x.case_id)
            order by x.case_id, x.verdict in ('PASS', 'FAIL') desc, t.ended_at desc, x.id desc
            """;

    private final Tallies tallies;
    private final Devices devices;
    private final RunDetails details;

    record LastRun(UUID id, Long runs) {}

    record Outcome(
            String caseId,
            UUID run,
            Long number,
            String catalogVersion,
            String verdict,
            String reason,
            Long passes,
            Long fails) {}

    record Firmware(UUID device, String lab, String firmware, Boolean simulated, Long runs, Instant lastEndedAt) {}

    Sides(Tallies tallies, Devices devices, RunDetails details) {
        this.tallies = tallies;
        this.devices = devices;
        this.details = details;
    }

    Side ofRun(LabScope scope, UUID run) {
        return side(details.get(scope, run), 1, Tallies.visible(scope, null).and("t.run_id = ?", run));
    }

    Side ofFirmware(LabScope scope, UUID device, String firmware, boolean simulated) {
        Where runs = Tallies.visible(scope, null)
                .and("t.device_id = ?", devices.visible(scope, device).id())
                .and("t.firmware = ? and t.simulated = ? and t.ended_at is not null", firmware, simulated);
        Tallies.ofOwnCases(runs, false);
        LastRun last = tallies.select(LastRun.class, LAST_RUN, runs).stream()
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound("No " + (simulated ? "simulated" : "real")
                        + " run has tested the firmware '" + firmware + "' of this device."));
        return side(details.get(scope, last.id()), last.runs(), runs);
    }

    TestedFirmwareList firmwaresOf(LabScope scope, UUID device) {
        Identity identity = devices.newest(devices.visible(scope, device)).identity();
        Where runs = Tallies.visible(scope, null)
                .and(SAME_DEVICE, identity.manufacturer(), identity.model(), identity.serial());
        Tallies.ofOwnCases(runs, false);
        return new TestedFirmwareList(tallies.select(Firmware.class, FIRMWARES, runs).stream()
                .map(row -> new TestedFirmware(
                        row.device(), row.lab(), row.firmware(), row.simulated(), row.runs(), row.lastEndedAt()))
                .toList());
    }

    private Side side(RunView last, long runs, Where which) {
        List<Outcome> outcomes = tallies.select(Outcome.class, OUTCOMES, which);
        return new Side(
                last,
                runs,
                outcomes.stream()
                        .collect(Collectors.toMap(
                                Outcome::caseId,
                                row -> new CaseOutcome(
                                        row.run(),
                                        row.number(),
                                        Verdict.valueOf(row.verdict()),
                                        row.reason(),
                                        row.passes(),
                                        row.fails()))),
                Stream.concat(
                                Stream.of(last.catalogVersion()),
                                outcomes.stream().map(Outcome::catalogVersion))
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
    }
}
