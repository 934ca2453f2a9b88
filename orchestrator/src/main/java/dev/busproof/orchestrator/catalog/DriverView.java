package dev.busproof.orchestrator.catalog;

public record DriverView(String id, String title) {}
