package dev.busproof.orchestrator.resume;

import java.util.List;

public record LateEventList(List<LateEventView> items) {}
