package dev.busproof.orchestrator.campaigns.snapshot;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A campaign as a reviewer approved it. It is stored as JSON and never changes, so the records of this package may gain
 * nullable components and nothing else.
 *
 * @param edition counts the approvals of the campaign
 * @param amendment why the campaign was reopened after the approval before; null in the first edition
 * @param evidence the SHA-256 of the dossier, by which the reviewer named what they saw
 */
public record CampaignSnapshot(
        UUID approval,
        int edition,
        @Nullable String amendment,
        Signoff submitted,
        Signoff approved,
        String evidence,
        Dossier dossier) {}
