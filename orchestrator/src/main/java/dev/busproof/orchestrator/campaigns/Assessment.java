package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.evidence.Evidence;
import dev.busproof.orchestrator.campaigns.evidence.Terms;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.Conclusion;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.campaigns.snapshot.Particulars;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.web.ProblemException;
import dev.busproof.protocol.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A campaign as it stands now, and what keeps it from its next step. */
record Assessment(History history, Terms terms, Evidence evidence, Dossier dossier) {
    private static final int NAMED = 5;

    /** The attempts that came after the submission that is in review, or after the approval that is in force. */
    List<LaterAttempt> later() {
        Optional<CampaignEvent> mark = switch (history.state()) {
            case SUBMITTED -> history.latest(CampaignStep.SUBMITTED);
            case APPROVED -> history.latest(CampaignStep.APPROVED);
            case OPEN, WITHDRAWN -> Optional.empty();
        };
        if (mark.isEmpty()) {
            return List.of();
        }
        Set<String> seen = Set.copyOf(mark.get().seen());
        return dossier.cases().stream()
                .flatMap(entry -> entry.attempts().stream()
                        .filter(attempt -> !seen.contains(attempt.key()))
                        .map(attempt -> new LaterAttempt(entry.id(), attempt)))
                .toList();
    }

    /** Whether the device has failed in a way that its approval does not cover. */
    boolean failedSinceApproval(LabScope scope) {
        return history.state() == CampaignState.APPROVED
                && (!otherLabsThatFailed(scope).isEmpty()
                        || later().stream().anyMatch(later -> later.attempt().verdict() == Verdict.FAIL));
    }

    /** Only the certification body learns of labs that take no part. */
    private List<String> otherLabsThatFailed(LabScope scope) {
        return scope.lab() == null ? evidence.otherLabsThatFailed() : List.of();
    }

    /** What stands in the way of submitting, approving or issuing a report, whichever comes next. */
    List<String> obstacles(LabScope scope) {
        List<String> found = new ArrayList<>();
        switch (history.state()) {
            case OPEN -> addForSubmission(found);
            case SUBMITTED -> addForApproval(found);
            case APPROVED -> addForIssue(found);
            case WITHDRAWN -> {}
        }
        if (history.state() == CampaignState.SUBMITTED || history.state() == CampaignState.APPROVED) {
            otherLabsThatFailed(scope)
                    .forEach(lab -> found.add("The lab " + lab
                            + " has failed this device on the same terms, and takes no part. An admin has to add it."));
        }
        return found;
    }

    void requireNoObstacle(LabScope scope) {
        List<String> obstacles = obstacles(scope);
        if (!obstacles.isEmpty()) {
            throw ProblemException.conflict(String.join(" ", obstacles));
        }
    }

    /** Open cases do not keep a campaign from review, since a reviewer may waive them. */
    private void addForSubmission(List<String> found) {
        Particulars given = dossier.particulars();
        List<String> missing = Stream.of(
                        given.customerName().isEmpty() ? "the customer's name" : "",
                        given.customerAddress().isEmpty() ? "the customer's address" : "",
                        given.labAddress().isEmpty() ? "the lab's address" : "",
                        given.receivedOn() == null ? "the date of receipt" : "",
                        given.itemCondition().isEmpty() ? "the item's condition" : "")
                .filter(name -> !name.isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            found.add("The report needs " + String.join(", ", missing) + ".");
        }
        addPending(found);
        if (dossier.attemptKeys().isEmpty()) {
            found.add("No case has been attempted.");
        }
    }

    private void addForApproval(List<String> found) {
        addPending(found);
        List<CampaignCase> open = dossier.casesThatAre(Standing.OPEN);
        List<CampaignCase> contested = dossier.casesThatAre(Standing.CONTESTED);
        if (!open.isEmpty()) {
            found.add("Still open, to be waived or tested: "
                    + named(open.stream().map(CampaignCase::id).toList()) + ".");
        }
        if (!contested.isEmpty()) {
            found.add("Contested, to be decided: "
                    + named(contested.stream().map(CampaignCase::id).toList()) + ".");
        }
        if (open.isEmpty() && contested.isEmpty() && dossier.conclusion() == Conclusion.UNDECIDED) {
            found.add("No case has passed or failed, so there is nothing to approve.");
        }
    }

    private void addForIssue(List<String> found) {
        addPending(found);
        List<String> cases = later().stream()
                .filter(later -> later.attempt().verdict() != Verdict.NOT_RUN)
                .map(LaterAttempt::caseId)
                .distinct()
                .toList();
        if (!cases.isEmpty()) {
            found.add("There is work on " + named(cases)
                    + " that the approval does not cover. Reopen the campaign and have it reviewed again.");
        }
    }

    private void addPending(List<String> found) {
        evidence.pending()
                .forEach(run -> found.add("Run " + run.number() + " of the lab " + run.lab()
                        + " is not over. Wait for it, or cancel it."));
    }

    private static String named(List<String> ids) {
        String first = String.join(", ", ids.subList(0, Math.min(NAMED, ids.size())));
        return ids.size() > NAMED ? first + " and " + (ids.size() - NAMED) + " more" : first;
    }
}
