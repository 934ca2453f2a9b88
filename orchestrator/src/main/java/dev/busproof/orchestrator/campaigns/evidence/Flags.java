package dev.busproof.orchestrator.campaigns.evidence;

import dev.busproof.engine.Ids;
import dev.busproof.engine.measure.DecisionRule;
import dev.busproof.orchestrator.campaigns.snapshot.AttemptFlag;
import dev.busproof.orchestrator.campaigns.snapshot.FlagKind;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.evidence.ThinnedTrace;
import dev.busproof.orchestrator.sheets.SheetView;
import dev.busproof.protocol.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Finds what a reviewer should know of each attempt. */
final class Flags {
    private static final String LATER_EDITIONS = "later-editions";

    private final Terms terms;
    private final Map<Declaration.Key, List<String>> differences;
    private final Map<UUID, Run> runs;
    private final Set<UUID> runsWithGaps;
    private final Map<UUID, ThinnedTrace> thinned;
    private final Map<UUID, SheetView> sheets;

    Flags(
            Terms terms,
            Map<Declaration.Key, List<String>> differences,
            List<Run> runs,
            Set<UUID> runsWithGaps,
            Map<UUID, ThinnedTrace> thinned,
            List<SheetView> sheets) {
        this.terms = terms;
        this.differences = differences;
        this.runs = runs.stream().collect(Collectors.toMap(Run::id, run -> run));
        this.runsWithGaps = runsWithGaps;
        this.thinned = thinned;
        this.sheets = sheets.stream().collect(Collectors.toMap(SheetView::id, sheet -> sheet));
    }

    List<AttemptFlag> of(Work work, StoredCase entry) {
        List<AttemptFlag> flags = new ArrayList<>();
        Optional<String> otherTerms = otherTerms(work, entry);
        otherTerms.ifPresent(text -> flags.add(new AttemptFlag(FlagKind.OTHER_TERMS, text)));
        if (work.simulated()) {
            flags.add(new AttemptFlag(FlagKind.SIMULATED, "It was simulated, and says nothing of a real device."));
        }
        Run run = work.run() == null ? null : runs.get(work.run());
        if (run != null && otherTerms.isEmpty() && work.verdict() != Verdict.NOT_RUN) {
            addSettings(flags, run, entry);
            addCircumstances(flags, work, run, entry);
        }
        SheetView sheet = work.sheet() == null ? null : sheets.get(work.sheet());
        if (sheet != null && otherTerms.isEmpty()) {
            addSheet(flags, sheet, entry);
        }
        return flags;
    }

    Optional<String> otherTerms(Work work, StoredCase entry) {
        if (!work.catalogVersion().equals(terms.catalog().version())) {
            return Optional.of("It used catalog " + work.catalogVersion() + ", not "
                    + terms.catalog().version() + ".");
        }
        List<String> changed = Objects.requireNonNull(differences.get(work.version()));
        if (!changed.isEmpty()) {
            return Optional.of("It used version " + work.version().version() + " of the declaration, where "
                    + String.join(", ", changed) + ".");
        }
        return terms.exclusion(entry);
    }

    private void addSettings(List<AttemptFlag> flags, Run run, StoredCase entry) {
        List<String> declaration = terms.declarationChanges(run.declaration());
        if (!declaration.isEmpty()) {
            flags.add(new AttemptFlag(
                    FlagKind.DECLARATION, "The run overrode the declaration: " + String.join(", ", declaration) + "."));
        }
        List<String> parameters = terms.parameterChanges(entry, run.parameters());
        if (!parameters.isEmpty()) {
            flags.add(new AttemptFlag(
                    FlagKind.PARAMETERS,
                    "The run or its rig overrode parameters: " + String.join(", ", parameters) + "."));
        }
        if (entry.parameters().contains(LATER_EDITIONS)
                && Terms.spelled(run.parameters().getOrDefault(LATER_EDITIONS, "false"))
                        .equals("true")) {
            flags.add(new AttemptFlag(
                    FlagKind.LATER_EDITIONS,
                    "The run accepted what only editions after " + entry.edition() + " allow."));
        }
    }

    private void addCircumstances(List<AttemptFlag> flags, Work work, Run run, StoredCase entry) {
        if (work.standIn() || StandIn.servesFor(entry, run.rigSetup())) {
            flags.add(new AttemptFlag(
                    FlagKind.STAND_IN_BUS, "A tunnel of the device stood in for the bus, which shows nothing of TP1."));
        }
        if (work.cameLate()) {
            flags.add(new AttemptFlag(
                    FlagKind.INCOMPLETE,
                    "The verdict came after the run was resumed, so the trace lacks its telegrams."));
        } else if (runsWithGaps.contains(run.id())) {
            flags.add(new AttemptFlag(FlagKind.INCOMPLETE, "Some of the run's evidence could not be stored."));
        }
        ThinnedTrace lost = thinned.get(run.id());
        if (lost != null) {
            flags.add(new AttemptFlag(FlagKind.INCOMPLETE, lost.sentence()));
        }
        List<String> doubts = run.usedEquipment().stream()
                .flatMap(used -> used.warning().stream())
                .toList();
        run.remarks()
                .forEach(remark -> flags.add(
                        new AttemptFlag(doubts.contains(remark) ? FlagKind.CALIBRATION : FlagKind.REMARK, remark)));
    }

    private void addSheet(List<AttemptFlag> flags, SheetView sheet, StoredCase entry) {
        Measured measured = sheet.measured();
        if (measured != null) {
            Map<String, String> used = new HashMap<>(terms.device().parameters());
            used.put(DecisionRule.PARAMETER.name(), Ids.of(measured.decisionRule()));
            terms.parameterChanges(entry, used)
                    .forEach(change -> flags.add(
                            new AttemptFlag(FlagKind.PARAMETERS, "The sheet overrode a parameter: " + change + ".")));
        }
        sheet.warnings().forEach(warning -> flags.add(new AttemptFlag(FlagKind.CALIBRATION, warning)));
        if (!sheet.note().isEmpty()) {
            flags.add(new AttemptFlag(FlagKind.REMARK, sheet.note()));
        }
    }
}
