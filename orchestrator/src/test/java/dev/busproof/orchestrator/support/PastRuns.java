package dev.busproof.orchestrator.support;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.devices.DeviceView;
import dev.busproof.protocol.Verdict;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes runs that ended long ago straight into the database, since no agent can. */
public final class PastRuns {
    private static final String RIG = """
            insert into rig (id, lab_id, name, agent, setup, software_version, catalog_version, last_seen_at)
            values (gen_random_uuid(), ?, ?, 'gone', jsonb_build_object('description', '', 'device', '', 'simulated', false,
                'isolated', true, 'equipment', '[]'::jsonb, 'declaration', '{}'::jsonb, 'parameters', '{}'::jsonb),
                'test', 'none', '2020-01-01Z')
            on conflict (lab_id, name) do nothing
            """;

    private static final String RUN = """
            with given as (select ?::timestamptz as ended, ?::integer as waited, ?::text[] as cases, ?::text[] as verdicts),
            numbered as (update lab set last_run_number = last_run_number + 1 where id = ? returning id, last_run_number),
            made as (
                insert into run (id, lab_id, number, rig_id, rig_name, rig_setup, simulated, case_count, catalog_version,
                    declaration, parameters, seed, state, attempt, accepted, revision, queued_by, queued_at, started_at,
                    ended_at, device_id, declaration_version)
                select gen_random_uuid(), lab_id, last_run_number, rig.id, name, setup, ?, cardinality(cases), ?,
                    '{}', '{}', 1, 'FINISHED', 1, true, 1, (select id from account where name = 'admin'),
                    ended - make_interval(secs => %1$d + waited), ended - make_interval(secs => %1$d), ended, ?, ?
                from given, numbered join rig on rig.lab_id = numbered.id where rig.name = ?
                returning id, lab_id),
            planned as (
                insert into run_case (lab_id, run_id, case_id, position, revision)
                select lab_id, id, case_id, place, 1 from made, given, unnest(cases) with ordinality c (case_id, place))
            insert into result (lab_id, run_id, attempt, case_id, origin, verdict, reason, measurements, ended_at)
            select lab_id, id, 1, case_id, 'AGENT', verdict, '', '[]', ended
            from made, given, unnest(cases, verdicts) c (case_id, verdict) returning run_id
            """.formatted(PastRun.SECONDS);

    /** @param declared the device, in the version that was tested */
    public record PastRun(
            String lab,
            String rig,
            DeclarationView declared,
            boolean simulated,
            Instant endedAt,
            int waitedSeconds,
            Map<String, Verdict> verdicts) {
        /** How long each held its rig. */
        public static final int SECONDS = 90;
    }

    private PastRuns() {}

    public static void addRig(String lab, String name) throws SQLException {
        Client.ensureLab(lab);
        Sql.run(RIG, lab, name);
    }

    @CanIgnoreReturnValue
    public static UUID add(PastRun run) throws SQLException {
        return UUID.fromString(Sql.run(
                        RUN,
                        run.endedAt().toString(),
                        run.waitedSeconds(),
                        run.verdicts().keySet().toArray(String[]::new),
                        run.verdicts().values().stream().map(Verdict::name).toArray(String[]::new),
                        run.lab(),
                        run.simulated(),
                        Catalog.standard().version(),
                        run.declared().device(),
                        run.declared().version(),
                        run.rig())
                .get(0));
    }

    /** Registers a device with the firmware 1.0, and declares it again with 2.0. */
    public static List<DeclarationView> twoFirmwares(String lab, String serial) {
        Client.ensureLab(lab);
        Map<String, Object> declared = Specimens.declared();
        declared.put("serial", serial);
        DeviceView first = Client.body(
                Client.ADMIN.post("/devices", Map.of("lab", lab, "declared", declared)), 201, DeviceView.class);
        declared.put("firmwareVersion", "2.0 & β");
        DeviceView second = Client.read(
                Client.ADMIN
                        .post("/devices/" + first.id() + "/declarations", Map.of("basedOn", 1, "declared", declared))
                        .asString(),
                DeviceView.class);
        return List.of(first.declared(), second.declared());
    }
}
