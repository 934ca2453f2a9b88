package dev.busproof.orchestrator.resume;

import java.util.List;

public record AttemptList(List<AttemptView> items) {}
