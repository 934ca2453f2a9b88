package dev.busproof.engine.result;

import dev.busproof.engine.cases.CaseId;
import java.time.Instant;

/** A step as it begins. Steps count from 1 within their case. */
public record Step(CaseId caseId, int number, Phase phase, String title, Instant at) {}
