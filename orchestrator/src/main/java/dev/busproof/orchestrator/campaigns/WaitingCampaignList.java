package dev.busproof.orchestrator.campaigns;

import java.util.List;

public record WaitingCampaignList(List<CampaignSummary> items) {}
