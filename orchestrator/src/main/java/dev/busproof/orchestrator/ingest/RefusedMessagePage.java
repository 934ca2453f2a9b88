package dev.busproof.orchestrator.ingest;

import java.util.List;

public record RefusedMessagePage(List<RefusedMessageView> items, long total) {}
