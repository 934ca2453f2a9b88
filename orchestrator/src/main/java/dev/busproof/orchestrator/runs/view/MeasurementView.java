package dev.busproof.orchestrator.runs.view;

public record MeasurementView(String name, String value, String unit) {}
