package dev.busproof.orchestrator.prompts;

import java.util.List;

public record WaitingPromptList(List<WaitingPrompt> items) {}
