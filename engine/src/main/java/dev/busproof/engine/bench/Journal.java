package dev.busproof.engine.bench;

import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.Measurement;
import dev.busproof.engine.result.Phase;
import dev.busproof.engine.result.Step;
import dev.busproof.engine.result.StepResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps of the running case, and the checks and measurements made in them. */
final class Journal {
    private final CaseId caseId;
    private final RunState run;
    private final List<Check> checks = new ArrayList<>();
    private final Map<String, Measurement> measurements = new LinkedHashMap<>();
    private @Nullable Step current;
    private int steps;
    private boolean cleaningUp;
    private boolean clauseChecked;
    private final List<String> leftOpen = new ArrayList<>();

    Journal(CaseId caseId, RunState run) {
        this.caseId = caseId;
        this.run = run;
    }

    /** During clean-up, the helpers that a case shares with its preparation make clean-up steps. */
    void begin(Phase phase, String title) {
        end(null);
        cleaningUp |= phase == Phase.CLEAN_UP;
        current = new Step(
                caseId,
                ++steps,
                cleaningUp ? Phase.CLEAN_UP : phase,
                title,
                run.rig().now());
        run.listener().stepStarted(current);
    }

    void end(@Nullable String problem) {
        if (current != null) {
            run.listener()
                    .stepEnded(new StepResult(
                            current, List.copyOf(checks), problem, run.rig().now()));
            checks.clear();
            current = null;
        }
    }

    /** @param judges false for a check that can only make the case inconclusive */
    void add(Check check, boolean judges) {
        clauseChecked |= phase() == Phase.TEST && judges;
        checks.add(check);
    }

    void leaveOpen(String reason) {
        leftOpen.add("Step " + steps + ": " + reason);
        end("Left open. " + reason);
    }

    /** Why the case cannot pass although nothing failed, if steps were left open. */
    Optional<String> whyIncomplete() {
        return leftOpen.stream()
                .findFirst()
                .map(first -> (leftOpen.size() == 1 ? "One step was" : leftOpen.size() + " steps were")
                        + " left open, and no other failed. " + first);
    }

    void add(Measurement measurement) {
        measurements.put(measurement.name(), measurement);
    }

    Phase phase() {
        if (current == null) {
            throw new IllegalStateException("The case acts before its first step.");
        }
        return current.phase();
    }

    CaseId caseId() {
        return caseId;
    }

    /** The number of the present step, or of the last one. */
    int step() {
        return steps;
    }

    boolean cleaningUp() {
        return cleaningUp;
    }

    boolean clauseChecked() {
        return clauseChecked;
    }

    List<Measurement> measurements() {
        return List.copyOf(measurements.values());
    }
}
