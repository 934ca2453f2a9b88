package dev.busproof.orchestrator.campaigns.snapshot;

public record CampaignLab(String id, String name, String timeZone, String address) {}
