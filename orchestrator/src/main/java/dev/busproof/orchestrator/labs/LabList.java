package dev.busproof.orchestrator.labs;

import java.util.List;

public record LabList(List<LabView> items) {}
