package dev.busproof.orchestrator.exports;

import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.documents.DeviceWords;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.measuring.QuantityView;
import dev.busproof.orchestrator.measuring.ReadingView;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.evidence.ThinnedTrace;
import dev.busproof.orchestrator.runs.view.RunCaseView;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.runs.view.StepView;
import dev.busproof.orchestrator.sequences.OwnCases;
import dev.busproof.orchestrator.sequences.UsedSequence;
import dev.busproof.protocol.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run with its steps and checks. */
record RunExport(boolean simulated, RunView run, List<RunCaseView> cases) {
    /** For a case of a run that is not over. JUnit counts it as an error. */
    private static final String PENDING = "pending";

    private static final String OWN = "The lab's own sequence, not part of the KNX standard";

    static RunExport of(RunView run, List<RunCaseView> cases) {
        return new RunExport(run.simulated(), run, cases);
    }

    Export export() {
        List<String> notes = new ArrayList<>(run.remarks());
        thinning().ifPresent(notes::add);
        if (run.state() != RunState.FINISHED) {
            notes.add(0, "The run is " + Words.id(run.state()) + ". " + Objects.requireNonNullElse(run.reason(), ""));
        }
        if (isOwn()) {
            notes.add(
                    0,
                    "These cases are the lab's own. They are not part of the KNX standard, and back no certificate.");
        }
        return new Export(
                "run-" + run.lab() + "-" + run.number(),
                "Run " + run.number() + " on " + run.lab() + "/" + run.rig()
                        + (isOwn() ? ", the lab's own sequences" : ""),
                simulated,
                facts(),
                notes,
                cases.stream().map(this::row).toList(),
                this);
    }

    private Optional<String> thinning() {
        return Optional.ofNullable(run.thinned()).map(ThinnedTrace::sentence);
    }

    private boolean isOwn() {
        return !run.sequences().isEmpty();
    }

    private List<Export.Fact> facts() {
        String files = run.sequences().stream().map(UsedSequence::label).collect(Collectors.joining("; "));
        List<Export.Fact> facts = new ArrayList<>(factsOfAnyRun());
        if (isOwn()) {
            facts.add(new Export.Fact("Own sequences", files));
        }
        thinning().ifPresent(sentence -> facts.add(new Export.Fact("Trace", sentence)));
        return facts;
    }

    private List<Export.Fact> factsOfAnyRun() {
        DeclarationView declared = run.declared();
        return List.of(
                new Export.Fact("Device", declared == null ? run.device() : DeviceWords.label(declared)),
                new Export.Fact("State", Words.id(run.state())),
                new Export.Fact("Queued by", run.queuedBy()),
                new Export.Fact("Started", time(run.startedAt())),
                new Export.Fact("Ended", time(run.endedAt())),
                new Export.Fact("Catalog version", run.catalogVersion()),
                new Export.Fact("Seed", Long.toString(run.seed())),
                new Export.Fact("Run", run.id().toString()));
    }

    private static String time(@Nullable Instant time) {
        return time == null ? "–" : Words.minute(time, ZoneOffset.UTC) + " UTC";
    }

    private Export.Row row(RunCaseView entry) {
        Verdict verdict = entry.verdict();
        Instant start = entry.startedAt();
        Instant end = entry.endedAt();
        List<String> values = new ArrayList<>();
        if (OwnCases.isOwn(entry.caseId())) {
            values.add(OWN + ": " + entry.chapter());
        }
        entry.measurements()
                .forEach(taken -> values.add((taken.name() + ": " + taken.value() + " " + taken.unit()).strip()));
        Measured measured = entry.measured();
        if (measured != null) {
            measured.readings().stream()
                    .filter(reading -> reading.value() != null)
                    .map(RunExport::reading)
                    .forEach(values::add);
            values.add("Decision rule: " + Words.id(measured.decisionRule()));
        }
        if (entry.attention() != null) {
            values.add("Not restored: " + entry.attention());
        }
        thinning().ifPresent(values::add);
        entry.errata().forEach(erratum -> values.add("Erratum " + erratum.id() + ": " + erratum.reading()));
        return new Export.Row(
                entry.caseId(),
                entry.title(),
                verdict == null ? PENDING : Words.id(verdict),
                Objects.requireNonNullElse(entry.reason(), "The case has no result yet."),
                start == null || end == null
                        ? 0
                        : Math.max(0, Duration.between(start, end).toMillis()) / 1000.0,
                values,
                entry.steps().stream().map(RunExport::step).toList());
    }

    private static Export.Detail step(StepView step) {
        Stream<String> checks = step.checks().stream()
                .map(check -> check.subject() + ": expected " + check.expected() + ", received " + check.received()
                        + (check.telegram() == null ? "" : " (telegram " + check.telegram() + ")"));
        return new Export.Detail(
                step.title(),
                step.problem() != null,
                Stream.concat(checks, Stream.ofNullable(step.problem())).toList());
    }

    private static String reading(ReadingView reading) {
        QuantityView quantity = reading.quantity();
        return quantity.title() + ": "
                + (reading.value() + " ± " + reading.uncertainty() + " " + quantity.unit()).strip() + ", limits "
                + quantity.limits() + ", " + Words.id(reading.outcome());
    }
}
