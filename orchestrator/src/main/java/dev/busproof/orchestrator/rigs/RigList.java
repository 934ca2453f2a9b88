package dev.busproof.orchestrator.rigs;

import java.util.List;

public record RigList(List<RigView> items) {}
