package dev.busproof.engine.measure;

import dev.busproof.engine.result.Verdict;
import java.util.List;

/**
 * What the readings of a case come to.
 *
 * @param readings one for each quantity of the case, in their order
 * @param reason empty for a pass
 */
public record Judgement(DecisionRule rule, List<JudgedReading> readings, Verdict verdict, String reason) {}
