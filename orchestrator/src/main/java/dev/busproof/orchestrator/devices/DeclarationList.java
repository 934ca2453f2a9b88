package dev.busproof.orchestrator.devices;

import java.util.List;

public record DeclarationList(List<DeclarationView> items) {}
