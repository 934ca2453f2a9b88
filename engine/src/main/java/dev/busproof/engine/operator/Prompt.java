package dev.busproof.engine.operator;

import dev.busproof.engine.cases.CaseId;
import java.util.List;

/** Something that a case asks of the operator. The first choice says that it was done. */
public record Prompt(CaseId caseId, int step, String text, List<String> choices) {}
