package dev.busproof.orchestrator.runs.evidence;

public record StoredMeasurement(String name, String value, String unit) {}
