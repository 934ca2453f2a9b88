package dev.busproof.orchestrator.ingest;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.prompts.Prompts;
import dev.busproof.orchestrator.rigs.CheckCause;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunCase;
import dev.busproof.orchestrator.runs.RunCases;
import dev.busproof.orchestrator.runs.RunEndings;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.Result;
import dev.busproof.orchestrator.runs.evidence.Results;
import dev.busproof.orchestrator.runs.evidence.Step;
import dev.busproof.orchestrator.runs.evidence.Steps;
import dev.busproof.orchestrator.sequences.RunCatalogs;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Verdict;
import jakarta.inject.Singleton;

/** Stores what happened within a case. */
@Singleton
class CaseIngest {
    private final RunCases cases;
    private final Steps steps;
    private final Results results;
    private final Prompts prompts;
    private final RunCatalogs catalogs;

    CaseIngest(RunCases cases, Steps steps, Results results, Prompts prompts, RunCatalogs catalogs) {
        this.catalogs = catalogs;
        this.cases = cases;
        this.steps = steps;
        this.results = results;
        this.prompts = prompts;
    }

    void store(Runs.Locked locked, Progress progress) {
        Run run = locked.run();
        if (progress instanceof Progress.CaseStarted started) {
            markChanged(run, started.caseId()).start(started.at());
        } else if (progress instanceof Progress.StepStarted started) {
            markChanged(run, started.caseId());
            steps.persist(new Step(run, started));
        } else if (progress instanceof Progress.PromptAsked asked) {
            markChanged(run, asked.caseId());
            prompts.add(run, asked);
        } else if (progress instanceof Progress.PromptEnded ended) {
            markChanged(
                    run,
                    prompts.end(run, ended)
                            .orElseThrow(
                                    () -> new UnfittingMessageException("Prompt " + ended.prompt() + " is not open.")));
        } else if (progress instanceof Progress.StepEnded ended) {
            markChanged(run, ended.caseId());
            steps.open(run, ended.caseId(), ended.step())
                    .orElseThrow(() -> new UnfittingMessageException(
                            "Step " + ended.step() + " of " + ended.caseId() + " is not under way."))
                    .end(ended);
        } else if (progress instanceof Progress.CaseEnded ended) {
            markChanged(run, ended.caseId());
            results.persist(Result.reported(
                    run,
                    ended,
                    ReportedReadings.of(ended.measured(), () -> catalogs.of(run).entry(ended.caseId()))));
            locked.rig().withdrawAttention(RunEndings.cutOffIn(run, ended.caseId()));
            noteCleanUp(locked, ended);
            if (ended.verdict() == Verdict.ERROR || ended.verdict() == Verdict.INCONCLUSIVE) {
                locked.rig().health().require(CheckCause.OPEN_VERDICT);
            }
        } else {
            throw new UnfittingMessageException(
                    "This release does not store " + progress.getClass().getSimpleName() + ".");
        }
    }

    static void noteCleanUp(Runs.Locked locked, Progress.CaseEnded ended) {
        if (ended.attention() != null) {
            locked.rig()
                    .needAttention("Run " + locked.run().number() + ", " + ended.caseId() + ": " + ended.attention());
        }
    }

    @CanIgnoreReturnValue
    private RunCase markChanged(Run run, String caseId) {
        RunCase planned = cases.one(run, caseId)
                .filter(found -> found.attempt() == run.attempt())
                .orElseThrow(() ->
                        new UnfittingMessageException("The case " + caseId + " is not part of run " + run.id() + "."));
        planned.changedWith(run);
        return planned;
    }
}
