package dev.busproof.orchestrator.prompts;

import java.time.Instant;

public record AnswerView(String choice, String by, Instant at) {}
