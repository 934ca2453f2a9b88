package dev.busproof.orchestrator.campaigns;

import java.util.List;

public record CampaignPage(List<CampaignSummary> items, long total) {}
