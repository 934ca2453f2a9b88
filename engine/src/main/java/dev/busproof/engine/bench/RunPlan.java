package dev.busproof.engine.bench;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Settings;
import java.util.List;

/** What a run does, with the values in force. */
public record RunPlan(List<TestCase> cases, Settings parameters, Settings declaration, long seed) {}
