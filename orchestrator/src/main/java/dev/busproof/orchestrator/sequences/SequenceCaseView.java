package dev.busproof.orchestrator.sequences;

public record SequenceCaseView(String id, String title) {}
