package dev.busproof.orchestrator.campaigns;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;

public record LaterAttempt(@JsonProperty("case") String caseId, CaseAttempt attempt) {}
