package dev.busproof.orchestrator.uploads;

import java.util.List;

public record UploadedTracePage(List<UploadedTraceView> items, long total) {}
