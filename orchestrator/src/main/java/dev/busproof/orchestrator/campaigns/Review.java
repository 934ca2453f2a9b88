package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignSnapshot;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashSet;
import java.util.UUID;

/** What reviewers do to campaigns. */
@ApplicationScoped
@Transactional
class Review {
    static final String TESTED = "You took part in the tests of this campaign, so somebody else has to review it.";

    private final Campaigns campaigns;
    private final Assessor assessor;
    private final Approvals approvals;

    Review(Campaigns campaigns, Assessor assessor, Approvals approvals) {
        this.campaigns = campaigns;
        this.assessor = assessor;
        this.approvals = approvals;
    }

    void decide(Caller caller, UUID id, DecisionRequest request) {
        Assessment now = begin(caller, id, CampaignStep.DECIDED);
        requireSeen(now, request.evidence());
        History history = now.history();
        for (String caseId : new LinkedHashSet<>(request.cases())) {
            CampaignCase entry = now.dossier().cases().stream()
                    .filter(candidate -> candidate.id().equals(caseId))
                    .findFirst()
                    .orElseThrow(() -> ProblemException.invalid("cases", "The campaign has no case " + caseId + "."));
            Rulings.objection(entry, request.ruling()).ifPresent(objection -> {
                throw ProblemException.conflict(caseId + " " + objection);
            });
            CampaignEvent decided = campaigns
                    .next(history, caller, CampaignStep.DECIDED, request.reason())
                    .deciding(caseId, request.ruling())
                    .having(entry.attempts().stream().map(CaseAttempt::key).toList());
            campaigns.append(
                    history, caller, decided, "campaign.decide", Rulings.deed(request.ruling(), caseId) + " in");
            history = history.then(decided);
        }
    }

    void giveBack(Caller caller, UUID id, String reason) {
        History history = begin(caller, id, CampaignStep.RETURNED).history();
        campaigns.append(
                history,
                caller,
                campaigns.next(history, caller, CampaignStep.RETURNED, reason),
                "campaign.return",
                "Returned");
    }

    /**
     * The dossier whose digest is checked is the one that is stored. A verdict that commits meanwhile is in neither, and
     * shows as work since the approval.
     */
    void approve(Caller caller, UUID id, ApprovalRequest request) {
        Assessment now = begin(caller, id, CampaignStep.APPROVED);
        requireSeen(now, request.evidence());
        now.requireNoObstacle(caller.scope());
        History history = now.history();
        CampaignEvent approved = campaigns
                .next(history, caller, CampaignStep.APPROVED, request.note())
                .having(now.dossier().attemptKeys());
        campaigns.append(history, caller, approved, "campaign.approve", "Approved");
        approvals.keep(new CampaignSnapshot(
                approved.id(),
                history.all(CampaignStep.APPROVED).size() + 1,
                history.amendment().orElse(null),
                history.latest(CampaignStep.SUBMITTED).orElseThrow().signoff(),
                approved.signoff(),
                request.evidence(),
                now.dossier()));
    }

    private Assessment begin(Caller caller, UUID id, CampaignStep step) {
        Assessment now = assessor.assess(campaigns.lockFor(caller, id, step));
        if (now.dossier().wasTestedBy(caller.name())) {
            throw ProblemException.forbidden(TESTED);
        }
        return now;
    }

    private void requireSeen(Assessment now, String evidence) {
        if (!assessor.digest(now.dossier()).equals(evidence)) {
            throw ProblemException.conflict("The campaign has changed since you looked at it. Look at it again.");
        }
    }
}
