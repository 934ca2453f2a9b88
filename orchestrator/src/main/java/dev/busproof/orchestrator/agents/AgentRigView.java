package dev.busproof.orchestrator.agents;

import java.util.UUID;

public record AgentRigView(UUID id, String name) {}
