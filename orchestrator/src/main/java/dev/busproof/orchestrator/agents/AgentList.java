package dev.busproof.orchestrator.agents;

import java.util.List;

public record AgentList(List<AgentView> items) {}
