package dev.busproof.orchestrator.runs;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.cases.CaseDescription;
import dev.busproof.orchestrator.catalog.CaseMode;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.sequences.OwnCases;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells about how long cases take on a rig: as they did there lately or, failing that, as the catalog suggests. */
@ApplicationScoped
public class CaseDurations {
    private static final Duration SIMULATED_CASE = Duration.ofSeconds(1);
    private static final Duration REAL_CASE = Duration.ofSeconds(3);
    private static final Duration OPERATOR = Duration.ofMinutes(2);
    private static final Duration SHORTEST_RUN = Duration.ofSeconds(1);

    /**
     * The upper quartile, since too short a guess runs into somebody's booking. A simulated rig has a clock of its own,
     * so there the time between the arrivals of the results counts.
     */
    private static final String MEASURED = """
            with recent as (
                select id, started_at, simulated from run
                where rig_id = ?1 and simulated = ?2 and attempt = 1 and started_at is not null
                order by started_at desc limit 20),
            timed as (
                select x.case_id, x.verdict,
                    case when r.simulated
                        then x.stored_at - lag(x.stored_at, 1, r.started_at) over (partition by r.id order by x.id)
                        else x.ended_at - c.started_at end as took
                from recent r
                join result x on x.run_id = r.id and x.origin = 'AGENT'
                join run_case c on c.run_id = r.id and c.case_id = x.case_id)
            select case_id, cast(1000 * percentile_cont(0.75) within group (order by extract(epoch from took)) as bigint)
            from timed
            where verdict in ('PASS', 'FAIL') and took between interval '0' and interval '7 days'
            group by case_id
            """;

    private final Map<String, Duration> waits = Catalog.standard().descriptions().stream()
            .collect(Collectors.toMap(entry -> entry.id().toString(), CaseDescription::waits));
    private final EntityManager database;
    private final Catalogs catalogs;

    CaseDurations(EntityManager database, Catalogs catalogs) {
        this.database = database;
        this.catalogs = catalogs;
    }

    /**
     * A case that the rig cannot run takes no time.
     *
     * @param own null for cases of the standard
     */
    @Transactional
    public Duration estimate(Rig rig, String catalogVersion, @Nullable OwnCases own, List<String> caseIds) {
        Set<String> chosen = Set.copyOf(caseIds);
        Map<String, Duration> measured = measuredOn(rig);
        List<StoredCase> known = own == null ? catalogs.version(catalogVersion).cases() : own.cases();
        Duration sum = known.stream()
                .filter(entry -> chosen.contains(entry.id())
                        && RigNeeds.of(List.of(entry)).areMetBy(rig.setup()))
                .map(entry -> measured.getOrDefault(entry.id(), guess(entry, waitOf(entry, own), rig)))
                .reduce(Duration.ZERO, Duration::plus);
        return Collections.max(List.of(sum, SHORTEST_RUN));
    }

    private Duration waitOf(StoredCase entry, @Nullable OwnCases own) {
        return own == null
                ? waits.getOrDefault(entry.id(), Duration.ZERO)
                : Duration.ofMillis(own.waitMillis().getOrDefault(entry.id(), 0L));
    }

    private static Duration guess(StoredCase entry, Duration wait, Rig rig) {
        if (rig.setup().simulated()) {
            return SIMULATED_CASE;
        }
        Duration alone = REAL_CASE.plus(wait);
        return entry.mode() == CaseMode.AUTO ? alone : alone.plus(OPERATOR);
    }

    private Map<String, Duration> measuredOn(Rig rig) {
        List<?> rows = database.createNativeQuery(MEASURED, Timed.class)
                .setParameter(1, rig.id())
                .setParameter(2, rig.setup().simulated())
                .getResultList();
        return rows.stream()
                .map(Timed.class::cast)
                .collect(Collectors.toMap(Timed::caseId, row -> Duration.ofMillis(row.millis())));
    }

    record Timed(String caseId, Long millis) {}
}
