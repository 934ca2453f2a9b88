package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.CaseDecision;
import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.protocol.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weighs the attempts at one case and the decisions on it. The order of the attempts never settles anything. */
final class Weighing {
    private final List<CaseAttempt> attempts;
    private final List<Decision> decisions;
    private final Set<String> testers;

    record Outcome(Standing standing, String reason) {}

    Weighing(List<CaseAttempt> attempts, List<Decision> decisions, Set<String> testers) {
        this.attempts = attempts;
        this.decisions = decisions;
        this.testers = testers;
    }

    Outcome outcome() {
        return latest().filter(this::holds).map(Weighing::decided).orElseGet(this::byAttempts);
    }

    List<CaseDecision> decisions() {
        boolean holds = latest().filter(this::holds).isPresent();
        return IntStream.range(0, decisions.size())
                .mapToObj(i -> new CaseDecision(
                        decisions.get(i).ruling(), decisions.get(i).signoff(), holds && i == decisions.size() - 1))
                .toList();
    }

    private Optional<Decision> latest() {
        return decisions.stream()
                .reduce((earlier, later) -> later)
                .filter(decision -> decision.ruling() != Ruling.RETRACT);
    }

    /** A decision is about the attempts that its reviewer saw, and needs a reviewer who has tested nothing since. */
    private boolean holds(Decision decision) {
        return !testers.contains(decision.signoff().by().user())
                && Stream.concat(counted(Verdict.PASS), counted(Verdict.FAIL))
                        .allMatch(attempt -> decision.seen().contains(attempt.key()));
    }

    private static Outcome decided(Decision decision) {
        String who = decision.signoff().by().user() + ": " + decision.signoff().note();
        return switch (decision.ruling()) {
            case WAIVE -> new Outcome(Standing.WAIVED, "Waived by " + who);
            case PASS -> new Outcome(Standing.PASSED, "Ruled a pass by " + who);
            case FAIL -> new Outcome(Standing.FAILED, "Ruled a fail by " + who);
            case RETRACT -> throw new IllegalArgumentException("A retraction decides nothing.");
        };
    }

    private Outcome byAttempts() {
        boolean passed = counted(Verdict.PASS).findAny().isPresent();
        Optional<CaseAttempt> fail = counted(Verdict.FAIL).reduce((earlier, later) -> later);
        if (fail.isPresent()) {
            return passed
                    ? new Outcome(
                            Standing.CONTESTED, "It both failed and passed. A reviewer has to decide which holds.")
                    : new Outcome(Standing.FAILED, fail.get().reason());
        }
        // Or running the case again would undo a reviewer's fail.
        if (latest().filter(decision -> decision.ruling() == Ruling.FAIL).isPresent()) {
            return new Outcome(
                    Standing.CONTESTED,
                    "A reviewer ruled it a fail, and there is new work since. A reviewer has to decide again.");
        }
        if (passed) {
            return new Outcome(Standing.PASSED, "");
        }
        return counted(Verdict.NOT_APPLICABLE)
                .findFirst()
                .map(checklist -> new Outcome(Standing.NOT_APPLICABLE, checklist.reason()))
                .orElseGet(() -> new Outcome(Standing.OPEN, whyOpen()));
    }

    private String whyOpen() {
        if (attempts.isEmpty()) {
            return "Not yet attempted.";
        }
        CaseAttempt last = attempts.get(attempts.size() - 1);
        return last.flags().stream()
                .filter(flag -> flag.kind().setsAside(last.verdict()))
                .findFirst()
                .map(flag -> "The last attempt does not count. " + flag.text())
                .orElse(last.reason());
    }

    private Stream<CaseAttempt> counted(Verdict verdict) {
        return attempts.stream().filter(attempt -> attempt.countsAs(verdict));
    }
}
