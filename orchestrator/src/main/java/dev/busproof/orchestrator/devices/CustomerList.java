package dev.busproof.orchestrator.devices;

import java.util.List;

public record CustomerList(List<NamedView> items) {}
