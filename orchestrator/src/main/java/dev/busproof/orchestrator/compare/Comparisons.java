package dev.busproof.orchestrator.compare;

import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.compare.ComparisonView.CaseOutcome;
import dev.busproof.orchestrator.compare.ComparisonView.ComparedCase;
import dev.busproof.orchestrator.compare.ComparisonView.ComparedRun;
import dev.busproof.orchestrator.compare.ComparisonView.ComparedSide;
import dev.busproof.orchestrator.compare.traces.CaseTrace;
import dev.busproof.orchestrator.compare.traces.StoredTraces;
import dev.busproof.orchestrator.compare.traces.TraceComparison;
import dev.busproof.orchestrator.compare.traces.TraceDiff;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.devices.NamedView;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunCases;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.Steps;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import dev.busproof.orchestrator.runs.evidence.ThinnedTraces;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.sequences.RunCatalogs;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets two sides against each other, case by case. */
@ApplicationScoped
@Transactional
class Comparisons {
    /** Keeps the comparison of all cases to a few seconds. A case that does not fit is compared when it is opened. */
    private static final long TELEGRAMS_FOR_ALL_CASES = 100_000;

    private final Runs runs;
    private final RunCases cases;
    private final TelegramStore store;
    private final Steps steps;
    private final Catalogs catalogs;
    private final RunCatalogs runCatalogs;
    private final ThinnedTraces thinned;

    Comparisons(
            Runs runs,
            RunCases cases,
            TelegramStore store,
            Steps steps,
            Catalogs catalogs,
            RunCatalogs runCatalogs,
            ThinnedTraces thinned) {
        this.runs = runs;
        this.cases = cases;
        this.store = store;
        this.steps = steps;
        this.catalogs = catalogs;
        this.runCatalogs = runCatalogs;
        this.thinned = thinned;
    }

    ComparisonView of(LabScope scope, Side left, Side right, @Nullable Strictness strictness) {
        List<StoredCatalog> known = Stream.of(right, left)
                .flatMap(side -> catalogsOf(scope, side))
                .distinct()
                .toList();
        Map<String, String> titles = new LinkedHashMap<>();
        known.forEach(catalog -> catalog.cases().forEach(entry -> titles.putIfAbsent(entry.id(), entry.title())));
        titles.keySet()
                .removeIf(id ->
                        !left.outcomes().containsKey(id) && !right.outcomes().containsKey(id));
        Survey survey = strictness == null ? null : new Survey(scope, strictness);
        List<ComparedCase> compared = new ArrayList<>();
        titles.forEach((id, title) -> {
            CaseOutcome ofLeft = left.outcomes().get(id);
            CaseOutcome ofRight = right.outcomes().get(id);
            compared.add(new ComparedCase(
                    id, title, ofLeft, ofRight, survey == null ? null : survey.likeness(id, ofLeft, ofRight)));
        });
        return new ComparisonView(
                view(left), view(right), Setups.differences(left.last(), right.last(), known), compared);
    }

    TraceComparison traces(LabScope scope, UUID left, UUID right, String caseId, Strictness strictness) {
        Run ofLeft = runs.visible(scope, left);
        Run ofRight = runs.visible(scope, right);
        return new TraceDiff(traceOf(ofLeft, caseId), traceOf(ofRight, caseId), strictness == Strictness.EXACT)
                .describe();
    }

    private Stream<StoredCatalog> catalogsOf(LabScope scope, Side side) {
        return side.last().sequences().isEmpty()
                ? side.catalogVersions().stream().map(catalogs::version)
                : Stream.of(runCatalogs.of(runs.visible(scope, side.last().id())));
    }

    private CaseTrace traceOf(Run run, String caseId) {
        if (cases.one(run, caseId).isEmpty()) {
            throw ProblemException.notFound("Run " + run.number() + " does not hold the case " + caseId + ".");
        }
        var stored = new StoredTraces(run, store, steps);
        // Asked second, so that a trace which is thinned meanwhile is not taken for an empty one.
        thinned.requireWhole(run);
        return stored.of(caseId);
    }

    private static ComparedSide view(Side side) {
        RunView run = side.last();
        Optional<DeclarationView> declared = Optional.ofNullable(run.declared());
        return new ComparedSide(
                new ComparedRun(
                        run.id(),
                        run.number(),
                        run.lab(),
                        run.rig(),
                        run.state(),
                        run.simulated(),
                        run.queuedAt(),
                        declared.map(it -> new NamedView(
                                        it.device(), it.manufacturer() + " " + it.model() + " (" + it.serial() + ")"))
                                .orElse(null),
                        declared.map(DeclarationView::firmwareVersion).orElse(null),
                        run.catalogVersion()),
                side.runs());
    }

    /** Compares the traces of one case after the other, for as long as its allowance of telegrams lasts. */
    private final class Survey {
        private final LabScope scope;
        private final Strictness strictness;
        private final Map<UUID, StoredTraces> traces = new HashMap<>();
        private final Map<UUID, Boolean> thinnedRuns = new HashMap<>();
        private long remaining = TELEGRAMS_FOR_ALL_CASES;

        Survey(LabScope scope, Strictness strictness) {
            this.scope = scope;
            this.strictness = strictness;
        }

        Likeness likeness(String caseId, @Nullable CaseOutcome left, @Nullable CaseOutcome right) {
            if (left == null || right == null) {
                return Likeness.NONE;
            }
            StoredTraces ofLeft = tracesOf(left.run());
            StoredTraces ofRight = tracesOf(right.run());
            if (ofLeft.size(caseId) == 0 || ofRight.size(caseId) == 0) {
                return isThinned(left.run()) || isThinned(right.run()) ? Likeness.THINNED : Likeness.NONE;
            }
            long telegrams = ofLeft.size(caseId) + ofRight.size(caseId);
            if (telegrams > remaining) {
                return Likeness.TOO_LONG;
            }
            remaining -= telegrams;
            var diff = new TraceDiff(ofLeft.of(caseId), ofRight.of(caseId), strictness == Strictness.EXACT);
            return diff.differs() ? Likeness.DIFFERENT : Likeness.ALIKE;
        }

        private boolean isThinned(UUID run) {
            return thinnedRuns.computeIfAbsent(
                    run, id -> thinned.of(runs.visible(scope, id)).isPresent());
        }

        private StoredTraces tracesOf(UUID run) {
            return traces.computeIfAbsent(run, id -> new StoredTraces(runs.visible(scope, id), store, steps));
        }
    }
}
