package dev.busproof.cli.run;

import dev.busproof.agent.rigfile.RigFileException;
import dev.busproof.bundle.junit.JunitReport;
import dev.busproof.catalog.Catalog;
import dev.busproof.catalog.knxip.DeclarationSurvey;
import dev.busproof.catalog.sequences.OwnSequences;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.Selection;
import dev.busproof.cli.results.JsonOutput;
import dev.busproof.cli.results.ResultPrinter;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.operator.Operator;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs cases with no server. */
@Command(
        name = "run",
        description = "Runs cases on a rig, with no server.",
        sortOptions = false,
        customSynopsis =
                "busproof run (--rig FILE | --virtual DEVICE | --device HOST[:PORT] | --readings FILE | --waveform FILE) [OPTIONS]",
        footer = {
            "",
            "Exits with 0 if all cases passed or did not apply, 1 if one failed, 2 on wrong use, and 3 if none failed but something stayed open.",
            "",
            "Examples:",
            "  busproof run --virtual ip-router",
            "  busproof run --virtual ip-router --fault heartbeat-channel-not-checked -v",
            "  busproof run --device 192.168.1.20 --case knxip/3 --pcap core.pcapng"
        })
public final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Target target;

    @Mixin
    private Selection selection;

    @Option(
            names = "--readings",
            paramLabel = "FILE",
            description = "Judges measure cases by the readings in this CSV file. They then need no rig.")
    private @Nullable Path readings;

    @Mixin
    private GivenWaveform waveform;

    @Option(
            names = "--sequence",
            paramLabel = "FILE",
            description =
                    "A YAML file of your own cases, or a folder of them. Can be repeated. They form the suite 'own', and run alone unless a suite or case is named.")
    private List<Path> sequences = new ArrayList<>();

    @Option(names = "--json", description = "Prints the results as JSON; progress goes to standard error.")
    private boolean json;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also writes the results as JUnit XML.")
    private @Nullable Path junit;

    @Option(names = "--pcap", paramLabel = "FILE", description = "Writes the trace as pcapng, for Wireshark.")
    private @Nullable Path pcap;

    @Mixin
    private CaptureFiles captures;

    @Option(
            names = {"-v", "--verbose"},
            description = "Shows every step and telegram.")
    private boolean verbose;

    @Option(
            names = "--prompt-timeout",
            paramLabel = "TIME",
            defaultValue = "10min",
            description = "How long a prompt waits for you before its case is not run. Default: ${DEFAULT-VALUE}.")
    private String promptTimeout;

    private Catalog catalog = Catalog.standard();

    @Override
    public Integer call() {
        var operator = new TerminalOperator(
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
                spec.commandLine().getErr(),
                CommandFailure.onWrongUse(() -> Durations.parse(promptTimeout)));
        Rig rig;
        RunPlan plan;
        try {
            boolean fromFiles = waveform.isNamed() || readings != null;
            rig = !fromFiles || target.isNamed() ? target.rig() : new NoRig();
            plan = plan(rig);
        } catch (IllegalArgumentException | RigFileException e) {
            throw CommandFailure.wrongUse(e.getMessage());
        }
        return Interruption.around(spec.commandLine().getErr(), cancellation -> run(plan, rig, cancellation, operator));
    }

    private RunPlan plan(Rig rig) {
        catalog = catalog.with(SequenceFiles.read(sequences));
        GivenReadings file = readings == null ? null : new GivenReadings(readings);
        boolean chosen = selection.suite() != null || !selection.cases().isEmpty();
        if (waveform.isNamed() && file == null && !chosen) {
            throw new IllegalArgumentException("Name the cases to judge by the waveform, as in --case tp1/1.2.2.7.");
        }
        List<TestCase> cases = file == null || chosen ? select(rig, chosen) : file.cases();
        Map<CaseId, List<Reading>> given = waveform.addTo(
                file == null ? Map.of() : file.forCases(cases),
                cases,
                spec.commandLine().getErr()::println);
        // Checked before the device is asked anything.
        selection.parameters().forEach(catalog.parameters()::check);
        selection.declaration().forEach(catalog.declaration()::check);
        var declaration =
                new HashMap<String, String>(target.declaresItself() ? DeclarationSurvey.of(rig, cases) : Map.of());
        declaration.putAll(selection.declaration());
        long seed = Objects.requireNonNullElseGet(selection.seed(), () -> new Random().nextLong(Integer.MAX_VALUE));
        return catalog.plan(cases, rig.description(), selection.parameters(), declaration, seed)
                .with(given);
    }

    private List<TestCase> select(Rig rig, boolean chosen) {
        if (!chosen && !sequences.isEmpty()) {
            return catalog.select(OwnSequences.SUITE.id(), List.of());
        }
        var declared = new HashMap<>(rig.description().declaration());
        declared.putAll(selection.declaration());
        List<TestCase> cases = catalog.select(selection.suite(), selection.cases(), declared);
        if (cases.isEmpty()) {
            throw new IllegalArgumentException(
                    "No suite is for this kind of device. Name a --suite, or give your own cases with --sequence.");
        }
        return cases;
    }

    private int run(RunPlan plan, Rig rig, Cancellation cancellation, Operator operator) {
        RigDescription description = rig.description();
        var printer = new ResultPrinter(
                json ? spec.commandLine().getErr() : spec.commandLine().getOut());
        var progress = new RunProgress(plan, printer, description.simulated(), verbose);
        captures.create();
        try (OutputStream trace = create(pcap);
                OutputStream report = create(junit)) {
            printer.line(description.device() + ", catalog " + catalog.version() + ", seed " + plan.seed());
            printer.line("");
            try {
                Runner.run(
                        plan,
                        rig,
                        RunListener.all(new TraceFile(trace, description), progress, captures),
                        cancellation,
                        operator);
            } catch (UncheckedIOException traceLost) {
                endOpenCases(plan, progress, traceLost);
            }
            RunRecord run = RunRecord.of(description, plan, progress.remarks(), progress.results());
            show(run, printer);
            JunitReport.write(run.junit(), report);
            captures.write();
            return run.exitCode();
        } catch (IOException e) {
            throw CommandFailure.couldNot("An output file cannot be written: " + e.getMessage() + ".");
        }
    }

    private static void endOpenCases(RunPlan plan, RunProgress progress, UncheckedIOException cause) {
        plan.cases().stream()
                .skip(progress.results().size())
                .forEach(open -> progress.caseEnded(CaseResult.untried(
                        open.id(), Verdict.NOT_RUN, String.valueOf(cause.getMessage()), Instant.now())));
    }

    private void show(RunRecord run, ResultPrinter printer) {
        printer.summary(run.lines());
        if (run.simulated()) {
            printer.line("These results are simulated and certify nothing.");
        }
        if (json) {
            JsonOutput.print(spec.commandLine().getOut(), run);
        }
    }

    /** Before the run, so that a wrong path does not cost its results. */
    private static OutputStream create(@Nullable Path file) {
        try {
            return file == null ? OutputStream.nullOutputStream() : new FileOutputStream(file.toFile());
        } catch (IOException e) {
            throw CommandFailure.wrongUse("Cannot write " + e.getMessage() + ".");
        }
    }
}
