package dev.busproof.orchestrator.statistics;

import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.runs.tally.Days;
import dev.busproof.orchestrator.runs.tally.Tallies;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How long runs held their rigs, and how long they waited for them. */
@ApplicationScoped
@Transactional
class QueueStatistics {
    /** Where each band of waits begins, in seconds. */
    private static final List<Integer> BANDS = List.of(0, 10, 60, 600, 3600, 28_800);

    /** What a run spent before the period began is left out. */
    private static final String USE = """
            select t.lab_id, t.rig_name, count(*),
                cast(sum(least(t.busy_millis, 1000 * date_part('epoch', t.ended_at - {1}))) as bigint), max(t.wait_millis)
            from run_tally t {where} group by 1, 2
            """;

    private static final String WAITS = """
            select width_bucket(t.ended_at, cast({1} as timestamptz[])), count(*),
                percentile_disc(0.5) within group (order by t.wait_millis),
                percentile_disc(0.9) within group (order by t.wait_millis)
            from run_tally t {where} group by 1
            """;

    private static final String BANDED =
            "select width_bucket(t.wait_millis / 1000, cast({1} as bigint[])), count(*) from run_tally t {where} group by 1";

    private final Tallies tallies;

    record Use(String lab, String rig, Long runs, Long busy, Long longestWait) {}

    record Waits(Integer piece, Long runs, Long median, Long ninetieth) {}

    record OfferedRig(String lab, String name) {}

    record Band(Integer number, Long runs) {}

    QueueStatistics(Tallies tallies) {
        this.tallies = tallies;
    }

    RigUse rigs(Selection selection) {
        Days days = selection.days();
        Map<String, Use> byRig = new TreeMap<>();
        Stream.concat(
                        offered(selection).stream(),
                        tallies.select(Use.class, USE, started(selection), days.start()).stream())
                .forEach(use -> byRig.put(use.lab() + "/" + use.rig(), use));
        return new RigUse(
                days.start(),
                Collections.min(List.of(days.end(), Instant.now())),
                byRig.values().stream()
                        .sorted(Comparator.comparing(Use::busy).reversed())
                        .map(use -> new RigUse.UsedRig(
                                use.lab(),
                                use.rig(),
                                selection
                                        .runs()
                                        .with("lab", use.lab())
                                        .with("rig", use.rig())
                                        .started()
                                        .counted(use.runs()),
                                use.busy(),
                                use.longestWait()))
                        .toList());
    }

    QueueWaits waits(Selection selection) {
        List<Days> pieces = Interval.split(selection.days());
        Map<Integer, Waits> byPiece =
                tallies.select(Waits.class, WAITS, started(selection), Interval.startsOf(pieces)).stream()
                        .collect(Collectors.toMap(Waits::piece, row -> row));
        return new QueueWaits(
                Interval.fitting(selection.days()),
                IntStream.range(0, pieces.size())
                        .mapToObj(i -> span(selection, pieces.get(i), byPiece.get(i + 1)))
                        .toList(),
                bands(selection));
    }

    /** An idle rig is worth showing, unless the question is about one device or suite. */
    private List<Use> offered(Selection selection) {
        StatisticsFilter filter = selection.filter();
        if (filter.device() != null || filter.suite() != null) {
            return List.of();
        }
        Where where = selection
                .scope()
                .where("lab_id")
                .andIfGiven("lab_id = ?", filter.lab())
                .and(
                        "not for_tries and withdrawal is null and cast(setup ->> 'simulated' as boolean) = ?",
                        selection.simulated());
        return tallies.select(OfferedRig.class, "select lab_id, name from rig {where}", where).stream()
                .map(rig -> new Use(rig.lab(), rig.name(), 0L, 0L, 0L))
                .toList();
    }

    private static QueueWaits.WaitSpan span(Selection selection, Days days, @Nullable Waits waits) {
        RunQuery runs = selection.runs().on(days).started();
        return waits == null
                ? new QueueWaits.WaitSpan(days.first(), days.last(), runs.counted(0), null, null)
                : new QueueWaits.WaitSpan(
                        days.first(), days.last(), runs.counted(waits.runs()), waits.median(), waits.ninetieth());
    }

    private List<QueueWaits.WaitBand> bands(Selection selection) {
        String starts = BANDS.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "}"));
        Map<Integer, Long> counts = tallies.select(Band.class, BANDED, started(selection), starts).stream()
                .collect(Collectors.toMap(Band::number, Band::runs));
        List<QueueWaits.WaitBand> bands = new ArrayList<>();
        for (int number = 1; number <= BANDS.size(); number++) {
            int atLeast = BANDS.get(number - 1);
            Integer under = number < BANDS.size() ? BANDS.get(number) : null;
            RunQuery runs = selection.runs().with("waitedAtLeast", atLeast).with("waitedUnder", under);
            bands.add(new QueueWaits.WaitBand(atLeast, under, runs.counted(counts.getOrDefault(number, 0L))));
        }
        return bands;
    }

    private static Where started(Selection selection) {
        return selection.where().and("t.wait_millis is not null");
    }
}
