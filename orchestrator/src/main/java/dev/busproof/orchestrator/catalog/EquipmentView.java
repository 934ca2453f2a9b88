package dev.busproof.orchestrator.catalog;

public record EquipmentView(String id, String title) {}
