package dev.busproof.orchestrator.runs.view;

import dev.busproof.orchestrator.catalog.ErratumView;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.prompts.PromptView;
import dev.busproof.orchestrator.runs.RunCase;
import dev.busproof.orchestrator.runs.evidence.Result;
import dev.busproof.orchestrator.runs.evidence.Step;
import dev.busproof.orchestrator.runs.evidence.StoredCheck;
import dev.busproof.orchestrator.runs.evidence.StoredFinding;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** From the stored forms of steps and results to those of the API. */
final class EvidenceViews {
    private EvidenceViews() {}

    static ResultView result(Result result, StoredCase entry) {
        return new ResultView(result.caseId(), entry.title(), result.verdict(), result.reason(), finding(result));
    }

    static RunCaseView runCase(
            RunCase planned, StoredCase entry, List<Step> steps, List<PromptView> prompts, @Nullable Result result) {
        Optional<Result> judged = Optional.ofNullable(result);
        return new RunCaseView(
                planned.caseId(),
                planned.position(),
                entry.title(),
                entry.chapter(),
                planned.startedAt(),
                judged.map(Result::endedAt).orElse(null),
                judged.map(Result::verdict).orElse(null),
                judged.map(Result::reason).orElse(null),
                judged.map(EvidenceViews::finding).orElse(null),
                judged.map(Result::attention).orElse(null),
                judged.map(EvidenceViews::measurements).orElse(List.of()),
                steps.stream().map(EvidenceViews::step).toList(),
                prompts,
                entry.errata().stream().map(ErratumView::of).toList(),
                judged.map(Result::measured).orElse(null));
    }

    private static StepView step(Step step) {
        List<CheckView> checks =
                step.checks().stream().map(EvidenceViews::check).toList();
        return new StepView(
                step.number(), step.phase(), step.title(), step.startedAt(), step.endedAt(), step.problem(), checks);
    }

    private static List<MeasurementView> measurements(Result result) {
        return result.measurements().stream()
                .map(taken -> new MeasurementView(taken.name(), taken.value(), taken.unit()))
                .toList();
    }

    private static @Nullable FindingView finding(Result result) {
        StoredFinding finding = result.finding();
        return finding == null ? null : new FindingView(finding.step(), check(finding.check()));
    }

    private static CheckView check(StoredCheck check) {
        return new CheckView(
                check.subject(), check.expected(), check.received(), check.passed(), check.telegram(), check.field());
    }
}
