package dev.busproof.orchestrator.runs.evidence;

public record StoredFinding(int step, StoredCheck check) {}
