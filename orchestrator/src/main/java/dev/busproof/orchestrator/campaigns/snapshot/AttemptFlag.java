package dev.busproof.orchestrator.campaigns.snapshot;

public record AttemptFlag(FlagKind kind, String text) {}
