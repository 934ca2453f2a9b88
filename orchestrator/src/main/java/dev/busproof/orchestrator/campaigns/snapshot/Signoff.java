package dev.busproof.orchestrator.campaigns.snapshot;

import java.time.Instant;

public record Signoff(Participant by, Instant at, String note) {}
