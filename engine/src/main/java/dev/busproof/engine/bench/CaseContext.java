package dev.busproof.engine.bench;

import dev.busproof.engine.cases.TestCase;
import java.util.ArrayDeque;
import java.util.Deque;

/** The engine's side of one running case. A suite passes it to the constructor of its {@link Bench}. */
public final class CaseContext {
    final TestCase testCase;
    final RunState run;
    final Journal journal;
    final Traffic traffic;
    final InstrumentPort instruments;
    final Deque<Undo> undos = new ArrayDeque<>();

    CaseContext(TestCase testCase, RunState run) {
        this.testCase = testCase;
        this.run = run;
        this.journal = new Journal(testCase.id(), run);
        this.traffic = new Traffic(run, journal);
        this.instruments = new InstrumentPort(testCase.description(), run, journal);
    }
}
