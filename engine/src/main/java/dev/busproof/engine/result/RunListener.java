package dev.busproof.engine.result;

import dev.busproof.engine.cases.CaseId;
import java.time.Instant;
import java.util.List;

/**
 * Hears what happens in a run, on the run's thread. A telegram is heard before it is judged. If a listener throws, the
 * evidence is incomplete: the case ends in {@code error} and is cleaned up, and the exception ends the run.
 */
public interface RunListener {
    RunListener NONE = new RunListener() {};

    /** Tells each listener in turn. */
    static RunListener all(RunListener... listeners) {
        return new Listeners(List.of(listeners));
    }

    /** Something that concerns the whole run, such as a device that contradicts its declaration. */
    default void remark(String sentence) {}

    default void caseStarted(CaseId caseId, Instant at) {}

    default void stepStarted(Step step) {}

    default void telegram(Telegram telegram) {}

    default void stepEnded(StepResult result) {}

    /** The only call for a case that was never put on the rig. */
    default void caseEnded(CaseResult result) {}
}
