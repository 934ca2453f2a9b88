package dev.busproof.engine.result;

import dev.busproof.engine.cases.CaseId;
import java.time.Instant;
import java.util.List;

/** Several listeners as one. */
record Listeners(List<RunListener> all) implements RunListener {
    @Override
    public void caseStarted(CaseId caseId, Instant at) {
        all.forEach(listener -> listener.caseStarted(caseId, at));
    }

    @Override
    public void stepStarted(Step step) {
        all.forEach(listener -> listener.stepStarted(step));
    }

    @Override
    public void telegram(Telegram telegram) {
        all.forEach(listener -> listener.telegram(telegram));
    }

    @Override
    public void stepEnded(StepResult result) {
        all.forEach(listener -> listener.stepEnded(result));
    }

    @Override
    public void caseEnded(CaseResult result) {
        all.forEach(listener -> listener.caseEnded(result));
    }

    @Override
    public void remark(String sentence) {
        all.forEach(listener -> listener.remark(sentence));
    }
}
