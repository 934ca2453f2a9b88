package dev.busproof.orchestrator.accounts;

import java.time.Instant;
import java.util.UUID;

public record TokenView(UUID id, String name, Instant createdAt) {}
