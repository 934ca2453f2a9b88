package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignSnapshot;
import java.util.List;

public record SnapshotList(List<CampaignSnapshot> items) {}
