package dev.busproof.orchestrator.agents;

public record EnrolmentView(String lab, String name) {}
