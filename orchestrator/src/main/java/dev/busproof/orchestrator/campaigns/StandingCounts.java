package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;

public record StandingCounts(int passed, int failed, int contested, int open, int waived, int notApplicable) {

    static StandingCounts of(Dossier dossier) {
        return new StandingCounts(
                dossier.casesThatAre(Standing.PASSED).size(),
                dossier.casesThatAre(Standing.FAILED).size(),
                dossier.casesThatAre(Standing.CONTESTED).size(),
                dossier.casesThatAre(Standing.OPEN).size(),
                dossier.casesThatAre(Standing.WAIVED).size(),
                dossier.casesThatAre(Standing.NOT_APPLICABLE).size());
    }
}
