package dev.busproof.orchestrator.reports.content;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignSnapshot;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * All that a report says. The PDF is made from this alone, and the bundle holds it as results.json.
 *
 * @param signingKey the id of the key that signs the bundle
 */
public record ReportContent(
        String number,
        Instant issuedAt,
        String issuedBy,
        String signingKey,
        @Nullable Amendment amendment,
        CampaignSnapshot campaign,
        Records records) {

    @JsonProperty
    public boolean simulated() {
        return dossier().simulated();
    }

    public Dossier dossier() {
        return campaign.dossier();
    }

    /** That of the lab that issues it, in which it gives all times. */
    public ZoneId zone() {
        return ZoneId.of(dossier().labs().get(0).timeZone());
    }
}
