package dev.busproof.orchestrator.health;

import java.util.List;

public record HealthCheckList(List<HealthCheckView> items) {}
