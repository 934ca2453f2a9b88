package dev.busproof.orchestrator.prompts;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.UUID;

public record WaitingPrompt(
        UUID run,
        long runNumber,
        String lab,
        String rig,
        String queuedBy,
        @JsonProperty("case") String caseId,
        String title,
        PromptView prompt) {}
