package dev.busproof.orchestrator.campaigns.snapshot;

import dev.busproof.orchestrator.devices.DeclarationView;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "All that a reviewer approves.")
public record Dossier(
        UUID campaign,

        @Schema(description = "Counts the campaigns of the lab, for people.")
        long number,

        String lab,

        @Schema(description = "The campaign's own lab first.")
        List<CampaignLab> labs,

        DeclarationView device,
        String catalogVersion,
        List<ScopedSuite> scope,
        Particulars particulars,
        List<CampaignCase> cases,
        List<CampaignRun> runs,

        @Schema(
                description =
                        "Whoever queued or resumed a run, answered or added to a prompt, or filled in or added to a sheet.")
        List<Participant> testers,

        @Schema(description = "Whether any attempt was simulated.")
        boolean simulated,

        Conclusion conclusion) {

    public List<String> attemptKeys() {
        return cases.stream()
                .flatMap(entry -> entry.attempts().stream())
                .map(CaseAttempt::key)
                .toList();
    }

    public List<CampaignCase> casesThatAre(Standing standing) {
        return cases.stream().filter(entry -> entry.standing() == standing).toList();
    }

    public boolean wasTestedBy(String user) {
        return testers.stream().anyMatch(tester -> tester.user().equals(user));
    }
}
