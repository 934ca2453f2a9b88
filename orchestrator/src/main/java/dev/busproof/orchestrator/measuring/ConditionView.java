package dev.busproof.orchestrator.measuring;

public record ConditionView(String name, String value, String unit) {}
