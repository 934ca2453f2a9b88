package dev.busproof.engine.result;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step as it ended.
 *
 * @param problem why it did not complete, or null if it did
 */
public record StepResult(
        Step step, List<Check> checks, @Nullable String problem, Instant at) {}
