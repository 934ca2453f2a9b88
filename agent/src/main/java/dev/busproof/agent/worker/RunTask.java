package dev.busproof.agent.worker;

import dev.busproof.agent.prompts.RemoteOperator;
import dev.busproof.agent.spool.AttemptId;
import dev.busproof.agent.spool.AttemptLog;
import dev.busproof.agent.spool.SpoolException;
import dev.busproof.engine.Ids;
import dev.busproof.engine.SoftwareVersion;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Progress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One attempt on one rig, on a thread of its own. However it goes, it ends with a last event. */
final class RunTask {
    private static final Logger LOG = LoggerFactory.getLogger(RunTask.class);
    private static final String CANCELLED = "The run was cancelled.";
    private static final String STOPPED = "The agent was stopped.";

    private final RunPlan plan;
    private final Rig rig;
    private final AttemptLog log;
    private final Cancellation cancellation = new Cancellation();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final Duration promptTimeout;
    private volatile @Nullable RemoteOperator operator;

    RunTask(RunPlan plan, Rig rig, AttemptLog log, Duration promptTimeout) {
        this.promptTimeout = promptTimeout;
        this.plan = plan;
        this.rig = rig;
        this.log = log;
    }

    AttemptId id() {
        return log.id();
    }

    /** @param releaseRig called before the last event, which makes the orchestrator send the rig's next run */
    void start(Runnable releaseRig, Runnable whenEnded) {
        Runnable work = () -> {
            try {
                run(releaseRig);
            } finally {
                whenEnded.run();
                ended.countDown();
            }
        };
        Thread thread = new Thread(work, "run on " + rig.description().name());
        thread.setDaemon(true);
        thread.start();
    }

    void cancel() {
        cancellation.request(CANCELLED);
    }

    void interrupt() {
        cancellation.request(STOPPED);
        Optional.ofNullable(operator).ifPresent(present -> present.leave(STOPPED));
    }

    void hear(Command.AnswerPrompt answer) {
        Optional.ofNullable(operator).ifPresent(present -> present.hear(answer));
    }

    boolean awaitEnd(Duration limit) throws InterruptedException {
        return ended.await(limit.toNanos(), TimeUnit.NANOSECONDS);
    }

    private void run(Runnable releaseRig) {
        LOG.info("Run {} starts on {}.", id(), rig.description().name());
        try (Recorder recorder = Recorder.start(log)) {
            Progress.RunEnded end = runCases(recorder);
            releaseRig.run();
            recorder.runEnded(end);
            LOG.info("Run {} is {}. {}", id(), Ids.of(end.ending()), end.reason());
        }
    }

    private Progress.RunEnded runCases(Recorder recorder) {
        try {
            recorder.runStarted(new Progress.RunStarted(
                    Messages.rig(rig.description()),
                    SoftwareVersion.current(),
                    plan.declaration().values(),
                    plan.parameters().values()));
            var remote = new RemoteOperator(promptTimeout, recorder::prompt);
            operator = remote;
            return endAfter(Runner.run(plan, rig, recorder, cancellation, remote));
        } catch (SpoolException problem) {
            return new Progress.RunEnded(Ending.INTERRUPTED, String.valueOf(problem.getMessage()));
        } catch (RuntimeException | Error problem) {
            // Errors too: a driver whose native library is missing must not hold its rig for ever.
            LOG.error("Run {} broke off.", id(), problem);
            return new Progress.RunEnded(Ending.INTERRUPTED, "Busproof failed: " + problem);
        }
    }

    /** A request that came too late to cost a case changes nothing. */
    private Progress.RunEnded endAfter(List<CaseResult> results) {
        return cancellation
                .reason()
                .filter(reason -> results.stream()
                        .anyMatch(result -> result.verdict() == Verdict.NOT_RUN
                                && result.reason().equals(reason)))
                .map(reason -> reason.equals(CANCELLED)
                        ? new Progress.RunEnded(Ending.CANCELLED, "")
                        : new Progress.RunEnded(Ending.INTERRUPTED, reason))
                .orElse(new Progress.RunEnded(Ending.FINISHED, ""));
    }
}
