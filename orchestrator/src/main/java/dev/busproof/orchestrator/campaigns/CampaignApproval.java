package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignSnapshot;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** The stored {@link CampaignSnapshot}. The database refuses to change or delete one. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class CampaignApproval {
    @Id
    private UUID id;

    private UUID campaignId;
    private int edition;

    @JdbcTypeCode(SqlTypes.JSON)
    private String snapshot;

    protected CampaignApproval() {}

    CampaignApproval(CampaignSnapshot approved, String json) {
        this.id = approved.approval();
        this.campaignId = approved.dossier().campaign();
        this.edition = approved.edition();
        this.snapshot = json;
    }

    String json() {
        return snapshot;
    }
}
