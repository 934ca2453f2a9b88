package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.protocol.Verdict;
import java.util.Optional;
import java.util.stream.Stream;

/** Which decisions a case allows. */
final class Rulings {
    private Rulings() {}

    /** Fits after the case's id. */
    static Optional<String> objection(CampaignCase entry, Ruling ruling) {
        Standing standing = entry.standing();
        if (standing == Standing.NOT_APPLICABLE) {
            return Optional.of("does not apply, so there is nothing to decide.");
        }
        return switch (ruling) {
            case WAIVE ->
                when(standing == Standing.PASSED, "has passed, and needs no waiver.")
                        .or(() -> when(standing == Standing.WAIVED, "is waived already."));
            case PASS ->
                when(standing == Standing.PASSED, "stands as passed already.").or(() -> untested(entry));
            case FAIL ->
                when(standing == Standing.FAILED, "stands as failed already.").or(() -> untested(entry));
            case RETRACT ->
                when(
                        entry.decisions().isEmpty()
                                || entry.decisions()
                                                .get(entry.decisions().size() - 1)
                                                .ruling()
                                        == Ruling.RETRACT,
                        "has no decision to take back.");
        };
    }

    static String deed(Ruling ruling, String caseId) {
        return switch (ruling) {
            case WAIVE -> "Waived " + caseId;
            case PASS -> "Ruled " + caseId + " a pass";
            case FAIL -> "Ruled " + caseId + " a fail";
            case RETRACT -> "Took back the decision on " + caseId;
        };
    }

    /** A reviewer weighs evidence, and cannot stand in for it. */
    private static Optional<String> untested(CampaignCase entry) {
        return when(
                Stream.of(Verdict.PASS, Verdict.FAIL, Verdict.INCONCLUSIVE)
                        .noneMatch(verdict -> entry.attempts().stream().anyMatch(attempt -> attempt.countsAs(verdict))),
                "has no verdict on the device that could be overruled. Waive it, or return the campaign.");
    }

    private static Optional<String> when(boolean holds, String objection) {
        return holds ? Optional.of(objection) : Optional.empty();
    }
}
