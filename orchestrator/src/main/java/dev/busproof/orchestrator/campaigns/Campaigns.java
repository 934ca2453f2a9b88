package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where both are needed, lock the campaign before a rig or a device. */
@ApplicationScoped
class Campaigns implements PanacheRepositoryBase<Campaign, UUID> {
    static final String WITH_LAST_EVENT = "from Campaign c join CampaignEvent e on e.campaignId = c.id"
            + " and e.number = (select max(x.number) from CampaignEvent x where x.campaignId = c.id) ";
    private static final int MAX_EVENTS = 10_000;

    private final Audit audit;

    Campaigns(Audit audit) {
        this.audit = audit;
    }

    /** For the campaigns that the query calls {@code c}. Staff also see those to which their lab was added. */
    static Where visibleIn(LabScope scope) {
        String lab = scope.lab();
        if (lab == null || scope.isCustomer()) {
            return scope.where("c.labId", "(select d.customerId from Device d where d.id = c.deviceId)");
        }
        return new LabScope(null)
                .inLab("c.labId")
                .and(
                        "c.labId = ? or exists (select 1 from CampaignEvent a where a.campaignId = c.id and a.labId = ?)",
                        lab,
                        lab);
    }

    /** Another's campaign is answered like one that does not exist. */
    Campaign visible(LabScope scope, UUID id) {
        Where where = visibleIn(scope).and("c.id = ?", id);
        return find("from Campaign c " + where.text(), where.values())
                .singleResultOptional()
                .orElseThrow(() -> ProblemException.notFound("There is no campaign " + id + "."));
    }

    History historyOf(Campaign campaign) {
        return new History(
                campaign,
                getEntityManager()
                        .createQuery(
                                "from CampaignEvent e join fetch e.actor where e.campaignId = ?1 order by e.number",
                                CampaignEvent.class)
                        .setParameter(1, campaign.id())
                        .getResultList());
    }

    /** No event is added until the transaction ends. */
    History lock(LabScope scope, UUID id) {
        Campaign campaign = visible(scope, id);
        getEntityManager()
                .createNativeQuery("select 1 from campaign where id = ?1 for no key update")
                .setParameter(1, id)
                .getSingleResult();
        return historyOf(campaign);
    }

    /** For a step of the campaign's own lab or of the certification body. A lab that was added only tests. */
    History lockFor(Caller caller, UUID id, CampaignStep step) {
        History history = lock(caller.scope(), id);
        String lab = caller.scope().lab();
        if (lab != null && !lab.equals(history.campaign().lab())) {
            throw ProblemException.forbidden("Only the lab that opened the campaign may do this.");
        }
        history.require(step.startsFrom());
        if (history.events().size() >= MAX_EVENTS) {
            throw ProblemException.conflict("The campaign has " + MAX_EVENTS + " events, which is the limit.");
        }
        return history;
    }

    long nextNumber(String lab) {
        getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended(?1, 0))")
                .setParameter(1, "campaigns/" + lab)
                .getSingleResult();
        return count("labId", lab) + 1;
    }

    CampaignEvent next(History history, Caller caller, CampaignStep step, @Nullable String note) {
        return new CampaignEvent(
                history.campaign(),
                history.events().isEmpty() ? null : history.last(),
                step,
                getEntityManager().find(Account.class, caller.account()),
                note == null ? "" : note.strip());
    }

    /** @param deed what the audit log says, up to the word "campaign" */
    void append(History history, Caller caller, CampaignEvent event, String action, String deed) {
        getEntityManager().persist(event);
        getEntityManager().flush();
        audit.record(
                caller,
                history.campaign().lab(),
                action,
                deed + " campaign " + history.campaign().number() + ".");
    }
}
