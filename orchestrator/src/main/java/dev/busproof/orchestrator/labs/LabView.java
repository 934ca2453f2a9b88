package dev.busproof.orchestrator.labs;

import java.time.Instant;

public record LabView(String id, String name, String timeZone, Instant createdAt) {}
