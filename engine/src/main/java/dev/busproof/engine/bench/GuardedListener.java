package dev.busproof.engine.bench;

import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Step;
import dev.busproof.engine.result.StepResult;
import dev.busproof.engine.result.Telegram;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds back a listener's failure, so that a full disk cannot keep a case from cleaning up. */
final class GuardedListener implements RunListener {
    private final RunListener listener;
    private @Nullable RuntimeException failure;

    GuardedListener(RunListener listener) {
        this.listener = listener;
    }

    Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }

    void rethrowFailure() {
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public void caseStarted(CaseId caseId, Instant at) {
        guard(() -> listener.caseStarted(caseId, at));
    }

    @Override
    public void stepStarted(Step step) {
        guard(() -> listener.stepStarted(step));
    }

    @Override
    public void telegram(Telegram telegram) {
        guard(() -> listener.telegram(telegram));
    }

    @Override
    public void stepEnded(StepResult result) {
        guard(() -> listener.stepEnded(result));
    }

    @Override
    public void caseEnded(CaseResult result) {
        guard(() -> listener.caseEnded(result));
    }

    @Override
    public void remark(String sentence) {
        guard(() -> listener.remark(sentence));
    }

    private void guard(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException e) {
            failure = failure == null ? e : failure;
        }
    }
}
