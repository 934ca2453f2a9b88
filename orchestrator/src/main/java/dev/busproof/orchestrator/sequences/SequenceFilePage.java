package dev.busproof.orchestrator.sequences;

import java.util.List;

public record SequenceFilePage(List<SequenceFileView> items, long total) {}
