package dev.busproof.orchestrator.campaigns;

import java.util.List;

public record LeftOutCases(LeftOutCause cause, String reason, List<String> cases) {}
