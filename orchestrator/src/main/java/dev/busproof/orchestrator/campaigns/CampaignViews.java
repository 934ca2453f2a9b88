package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.campaigns.evidence.Gathering;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignSnapshot;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.devices.Twins;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Campaigns as the API shows them. */
@ApplicationScoped
@Transactional
public class CampaignViews {
    private static final int MAX_WAITING = 50;
    private static final String FIXED =
            "exists (select 1 from Declaration m where m.id.deviceId = c.deviceId and m.id.version = c.declarationVersion and ";
    private static final String MENTIONS = FIXED + "locate(lower(?), lower(concat(m.identity.manufacturer, ' ',"
            + " m.identity.model, ' ', m.identity.serial, ' ', m.identity.firmwareVersion))) > 0)";
    private static final String OF_SPECIMEN =
            FIXED + "exists (select 1 from Declaration n where n.id.deviceId = ? and " + Twins.SAME_SPECIMEN + "))";

    private final Campaigns campaigns;
    private final Assessor assessor;
    private final Approvals approvals;

    CampaignViews(Campaigns campaigns, Assessor assessor, Approvals approvals) {
        this.campaigns = campaigns;
        this.assessor = assessor;
        this.approvals = approvals;
    }

    public CampaignView get(LabScope scope, UUID id) {
        Assessment now = assess(campaigns.visible(scope, id));
        Optional<CampaignSnapshot> approved = inForce(now.history());
        Dossier dossier = approved.map(CampaignSnapshot::dossier).orElse(now.dossier());
        return new CampaignView(
                id,
                now.history().state(),
                dossier,
                approved.map(CampaignSnapshot::evidence).orElseGet(() -> assessor.digest(dossier)),
                StandingCounts.of(dossier),
                now.later(),
                now.evidence().pending(),
                now.obstacles(scope),
                now.history().events().stream().map(CampaignEvent::view).toList());
    }

    CampaignPage page(LabScope scope, CampaignFilter filter, int offset, int limit) {
        Where where = Campaigns.visibleIn(scope)
                .andIfGiven("c.labId = ?", filter.lab())
                .andIfGiven("e.state = ?", filter.state())
                .andIfGiven(OF_SPECIMEN, filter.device());
        Pattern.compile("\\s+")
                .splitAsStream(Objects.requireNonNullElse(filter.words(), ""))
                .filter(word -> !word.isEmpty())
                .forEach(word -> where.and(MENTIONS, word));
        List<Campaign> found =
                matching(where, "e.at desc").range(offset, offset + limit - 1).list();
        return new CampaignPage(
                found.stream().map(campaign -> summary(scope, assess(campaign))).toList(),
                campaigns.count(Campaigns.WITH_LAST_EVENT + where.text(), where.values()));
    }

    /** For a reviewer, what they may review; for a lab, what came back; for both, approvals that a fail has overtaken. */
    WaitingCampaignList waitingFor(Caller caller) {
        LabScope scope = caller.scope();
        Where turn = caller.role().belongsToALab()
                ? scope.where("c.labId").and("e.kind = ?", CampaignStep.RETURNED)
                : Campaigns.visibleIn(scope).and("e.state = ?", CampaignState.SUBMITTED);
        Where doubted = scope.where("c.labId")
                .and("e.state = ?", CampaignState.APPROVED)
                .and(Gathering.MAY_HAVE_FAILED_SINCE);
        return new WaitingCampaignList(Stream.concat(
                        matching(doubted, "e.at desc").list().stream()
                                .map(this::assess)
                                .filter(now -> now.failedSinceApproval(scope)),
                        matching(turn, "e.at").list().stream()
                                .map(this::assess)
                                .filter(now -> caller.role().belongsToALab()
                                        || !now.dossier().wasTestedBy(caller.name())))
                .limit(MAX_WAITING)
                .map(now -> summary(scope, now))
                .toList());
    }

    private PanacheQuery<Campaign> matching(Where where, String order) {
        return campaigns.find(
                "select c " + Campaigns.WITH_LAST_EVENT + where.text() + " order by " + order + ", c.id",
                where.values());
    }

    private Assessment assess(Campaign campaign) {
        return assessor.assess(campaigns.historyOf(campaign));
    }

    private Optional<CampaignSnapshot> inForce(History history) {
        return history.state() == CampaignState.APPROVED
                ? Optional.of(approvals.get(history.last().id()))
                : Optional.empty();
    }

    private CampaignSummary summary(LabScope scope, Assessment now) {
        History history = now.history();
        Dossier dossier = inForce(history).map(CampaignSnapshot::dossier).orElse(now.dossier());
        return new CampaignSummary(
                dossier.campaign(),
                dossier.number(),
                dossier.lab(),
                history.state(),
                dossier.device(),
                history.campaign().scope().ids(),
                dossier.particulars(),
                StandingCounts.of(dossier),
                dossier.conclusion(),
                dossier.simulated(),
                now.failedSinceApproval(scope),
                history.last().view());
    }
}
