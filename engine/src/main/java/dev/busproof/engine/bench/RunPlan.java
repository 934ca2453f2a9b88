package dev.busproof.engine.bench;

import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.settings.Settings;
import java.util.List;
import java.util.Map;

/**
 * What a run does, with the values in force.
 *
 * @param lastTelegram the number after which its telegrams count on
 * @param given readings that were taken elsewhere; their cases are judged without the rig
 */
public record RunPlan(
        List<TestCase> cases,
        Settings parameters,
        Settings declaration,
        long seed,
        long lastTelegram,
        Map<CaseId, List<Reading>> given) {
    public RunPlan(List<TestCase> cases, Settings parameters, Settings declaration, long seed) {
        this(cases, parameters, declaration, seed, 0, Map.of());
    }

    /** For a run that is resumed, and has telegrams already. */
    public RunPlan after(long telegram) {
        return new RunPlan(cases, parameters, declaration, seed, telegram, given);
    }

    public RunPlan with(Map<CaseId, List<Reading>> readings) {
        return new RunPlan(cases, parameters, declaration, seed, lastTelegram, readings);
    }
}
