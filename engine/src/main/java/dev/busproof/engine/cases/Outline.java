package dev.busproof.engine.cases;

import dev.busproof.engine.result.Phase;
import java.util.List;

/**
 * What a case was seen to do on simulated devices.
 *
 * @param steps its steps on a sound device, with the default parameters
 * @param faults the seeded faults on which it gives {@code fail}
 */
public record Outline(List<Line> steps, List<Caught> faults) {
    /** One step. */
    public record Line(Phase phase, String title) {}

    /** One seeded fault. */
    public record Caught(String id, String description) {}
}
