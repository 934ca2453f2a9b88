package dev.busproof.orchestrator.uploads;

import java.time.Instant;
import java.util.UUID;

public record UploadedTraceView(
        UUID id,
        String lab,
        String name,
        int size,
        String sha256,
        String uploadedBy,
        Instant uploadedAt,
        TraceSummary summary) {}
