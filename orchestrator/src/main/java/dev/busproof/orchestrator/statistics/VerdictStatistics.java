package dev.busproof.orchestrator.statistics;

import dev.busproof.orchestrator.runs.tally.Days;
import dev.busproof.orchestrator.runs.tally.Tallies;
import dev.busproof.protocol.Verdict;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How many runs ended when, and with which verdicts. */
@ApplicationScoped
@Transactional
class VerdictStatistics {
    private static final String KINDS =
            "select count(*) filter (where not t.simulated), count(*) filter (where t.simulated) from run_tally t {where}";

    /** For each verdict in the order of the enum, the results and the runs that hold any. */
    private static final String HISTORY =
            """
            select width_bucket(t.ended_at, cast({1} as timestamptz[])), count(*), array[%s], array[%s]
            from run_tally t {where} group by 1
            """.formatted(forEachVerdict("sum(%s)"), forEachVerdict("count(*) filter (where %s > 0)"));

    private final Tallies tallies;

    record Kinds(Long real, Long simulated) {}

    @SuppressWarnings("ArrayRecordComponent") // Rows are only read.
    record Row(Integer piece, Long runs, Long[] results, Long[] holders) {}

    VerdictStatistics(Tallies tallies) {
        this.tallies = tallies;
    }

    StatisticsSummary summary(Selection selection) {
        Kinds kinds =
                tallies.select(Kinds.class, KINDS, selection.realAndSimulated()).get(0);
        Days days = selection.days();
        return new StatisticsSummary(
                days.first(),
                days.last(),
                days.zone().getId(),
                selection.runs().with("simulated", false).counted(kinds.real()),
                selection.runs().with("simulated", true).counted(kinds.simulated()));
    }

    VerdictHistory history(Selection selection) {
        List<Days> pieces = Interval.split(selection.days());
        List<Row> rows = tallies.select(Row.class, HISTORY, selection.where(), Interval.startsOf(pieces));
        Map<Integer, List<Row>> byPiece = rows.stream().collect(Collectors.groupingBy(Row::piece));
        return new VerdictHistory(
                Interval.fitting(selection.days()),
                span(selection, selection.days(), rows),
                IntStream.range(0, pieces.size())
                        .mapToObj(i -> span(selection, pieces.get(i), byPiece.getOrDefault(i + 1, List.of())))
                        .toList());
    }

    private static VerdictHistory.VerdictSpan span(Selection selection, Days days, List<Row> rows) {
        RunQuery runs = selection.runs().on(days);
        return new VerdictHistory.VerdictSpan(
                days.first(),
                days.last(),
                runs.counted(rows.stream().mapToLong(Row::runs).sum()),
                Stream.of(Verdict.values())
                        .map(verdict -> new VerdictHistory.VerdictFigure(
                                verdict,
                                sum(rows, Row::results, verdict),
                                runs.with(verdict).counted(sum(rows, Row::holders, verdict))))
                        .filter(figure -> figure.results() > 0)
                        .toList());
    }

    private static long sum(List<Row> rows, Function<Row, Long[]> column, Verdict verdict) {
        int place = List.of(Verdict.values()).indexOf(verdict);
        return rows.stream().mapToLong(row -> column.apply(row)[place]).sum();
    }

    private static String forEachVerdict(String aggregate) {
        return Stream.of(Verdict.values())
                .map(verdict -> aggregate.replace("%s", Tallies.column(verdict)))
                .collect(Collectors.joining(", "));
    }
}
