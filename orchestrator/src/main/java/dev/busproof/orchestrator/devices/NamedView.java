package dev.busproof.orchestrator.devices;

import java.util.UUID;

public record NamedView(UUID id, String name) {}
