package dev.busproof.engine.bench;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Settings;
import java.util.List;

/**
 * What a run does, with the values in force.
 *
 * @param lastTelegram the number after which its telegrams count on
 */
public record RunPlan(List<TestCase> cases, Settings parameters, Settings declaration, long seed, long lastTelegram) {
    public RunPlan(List<TestCase> cases, Settings parameters, Settings declaration, long seed) {
        this(cases, parameters, declaration, seed, 0);
    }

    /** For a run that is resumed, and has telegrams already. */
    public RunPlan after(long telegram) {
        return new RunPlan(cases, parameters, declaration, seed, telegram);
    }
}
