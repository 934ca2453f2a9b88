package dev.busproof.orchestrator.resume;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.protocol.Verdict;

public record PastResultView(@JsonProperty("case") String caseId, Verdict verdict, String reason) {}
