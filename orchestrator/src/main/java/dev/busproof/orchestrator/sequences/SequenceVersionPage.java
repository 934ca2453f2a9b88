package dev.busproof.orchestrator.sequences;

import java.util.List;

public record SequenceVersionPage(List<SequenceVersionView> items, long total) {}
