package dev.busproof.orchestrator.campaigns;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignSnapshot;
import dev.busproof.orchestrator.database.LabScope;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Approved campaigns, for those who make reports of them. */
@ApplicationScoped
@Transactional
public class Approvals {
    private final Campaigns campaigns;
    private final Assessor assessor;
    private final EntityManager database;
    private final ObjectMapper json;

    Approvals(Campaigns campaigns, Assessor assessor, EntityManager database, ObjectMapper json) {
        this.campaigns = campaigns;
        this.assessor = assessor;
        this.database = database;
        this.json = json;
    }

    /** The approval in force, unless there is work that it does not cover. It stays in force until the transaction ends. */
    public CampaignSnapshot forIssue(LabScope scope, UUID campaign) {
        History history = campaigns.lock(scope, campaign);
        history.require(List.of(CampaignState.APPROVED));
        assessor.assess(history).requireNoObstacle(scope);
        return get(history.last().id());
    }

    public CampaignSnapshot get(UUID approval) {
        return read(Objects.requireNonNull(database.find(CampaignApproval.class, approval)));
    }

    /** Oldest first. */
    public List<CampaignSnapshot> of(LabScope scope, UUID campaign) {
        return database
                .createQuery("from CampaignApproval where campaignId = ?1 order by edition", CampaignApproval.class)
                .setParameter(1, campaigns.visible(scope, campaign).id())
                .getResultList()
                .stream()
                .map(this::read)
                .toList();
    }

    void keep(CampaignSnapshot snapshot) {
        try {
            database.persist(new CampaignApproval(snapshot, json.writeValueAsString(snapshot)));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    private CampaignSnapshot read(CampaignApproval stored) {
        try {
            return json.readValue(stored.json(), CampaignSnapshot.class);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
