package dev.busproof.orchestrator.catalog;

public record SuiteView(String id, String title) {}
