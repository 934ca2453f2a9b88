package dev.busproof.cli.run;

import dev.busproof.cli.results.ResultPrinter;
import dev.busproof.engine.Durations;
import dev.busproof.engine.Ids;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.cases.CaseDescription;
import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Measuring;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.Direction;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Step;
import dev.busproof.engine.result.Telegram;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows a local run as it goes, and keeps its results. */
final class RunProgress implements RunListener {
    private static final Duration WORTH_A_WARNING = Duration.ofSeconds(20);

    private final Map<CaseId, CaseDescription> cases;
    private final ResultPrinter printer;
    private final boolean simulated;
    private final boolean verbose;
    private final List<RunRecord.Result> results = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private @Nullable Instant caseStart;

    RunProgress(RunPlan plan, ResultPrinter printer, boolean simulated, boolean verbose) {
        this.cases = plan.cases().stream().collect(Collectors.toMap(TestCase::id, TestCase::description));
        this.printer = printer;
        this.simulated = simulated;
        this.verbose = verbose;
    }

    List<RunRecord.Result> results() {
        return List.copyOf(results);
    }

    List<String> remarks() {
        return List.copyOf(remarks);
    }

    @Override
    public void remark(String sentence) {
        remarks.add(sentence);
        printer.line(sentence);
    }

    @Override
    public void caseStarted(CaseId caseId, Instant at) {
        caseStart = at;
        Duration waits = describe(caseId).waits();
        if (verbose) {
            printer.line(caseId + " " + describe(caseId).title());
        } else if (!simulated && waits.compareTo(WORTH_A_WARNING) >= 0) {
            printer.line(caseId + " waits for about " + Durations.format(waits) + " ...");
        }
    }

    @Override
    public void stepStarted(Step step) {
        if (verbose) {
            printer.detail("Step " + step.number() + " (" + Ids.of(step.phase()) + "): " + step.title());
        }
    }

    @Override
    public void telegram(Telegram telegram) {
        if (verbose) {
            printer.detail(String.format(
                    Locale.ROOT,
                    "%6d %8.3f %-7s %s %s",
                    telegram.number(),
                    secondsTo(telegram.at()),
                    telegram.port(),
                    telegram.direction() == Direction.SENT ? "->" : "<-",
                    telegram.layer().dissect(telegram.octets()).summary()));
        }
    }

    @Override
    public void caseEnded(CaseResult ended) {
        Measuring measuring = ended.measuring();
        var result = new RunRecord.Result(
                ended.caseId().toString(),
                describe(ended.caseId()).title(),
                ended.verdict(),
                ended.reason(),
                secondsTo(ended.at()),
                ended.measurements(),
                ended.attention(),
                measuring == null ? null : MeasuredRecord.of(measuring));
        caseStart = null;
        results.add(result);
        printer.print(result.line());
        ended.measurements()
                .forEach(value -> printer.detail((value.name() + ": " + value.value() + " " + value.unit()).strip()));
        if (measuring != null) {
            show(measuring);
        }
        if (ended.attention() != null) {
            printer.detail("The rig needs attention. " + ended.attention());
        }
    }

    private void show(Measuring measuring) {
        if (verbose) {
            measuring
                    .dialogue()
                    .forEach(said -> printer.detail(said.instrument() + " <- " + said.sent()
                            + (said.received() == null ? "" : " -> " + said.received())));
        }
        measuring
                .judgement()
                .readings()
                .forEach(entry -> printer.detail(entry.quantity().title() + ": " + entry.shown() + " ("
                        + entry.quantity().limits() + "): " + Ids.of(entry.standing())));
        printer.detail("Decision rule: " + Ids.of(measuring.judgement().rule()));
    }

    private double secondsTo(Instant time) {
        return caseStart == null ? 0 : Duration.between(caseStart, time).toMillis() / 1000.0;
    }

    private CaseDescription describe(CaseId caseId) {
        return Objects.requireNonNull(cases.get(caseId));
    }
}
