package dev.busproof.agent.worker;

import dev.busproof.agent.spool.AttemptLog;
import dev.busproof.agent.spool.LooseEnds;
import dev.busproof.agent.spool.SpoolException;
import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Step;
import dev.busproof.engine.result.StepResult;
import dev.busproof.engine.result.Telegram;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Progress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Writes what happens in a run to its spool. A timer closes the batch of telegrams and syncs, so that no step waits for
 * the disk. Once the spool has failed, every call still keeps its event and then throws, which ends the run.
 */
final class Recorder implements RunListener, AutoCloseable {
    private static final Duration INTERVAL = Duration.ofMillis(50);
    private static final int BATCH_BYTES = 100_000;
    private static final int BYTES_BESIDE_OCTETS = 250;

    private final AttemptLog log;
    private final LooseEnds looseEnds = new LooseEnds();
    private final List<Telegram> batch = new ArrayList<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Recorder::daemon);
    private int batchBytes;

    private Recorder(AttemptLog log) {
        this.log = log;
    }

    static Recorder start(AttemptLog log) {
        Recorder recorder = new Recorder(log);
        var unused = recorder.timer.scheduleWithFixedDelay(
                recorder::flush, INTERVAL.toMillis(), INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
        return recorder;
    }

    void runStarted(Progress.RunStarted started) {
        record(started);
    }

    @Override
    public void remark(String sentence) {
        record(new Progress.Remark(sentence));
    }

    /** Synced before the case touches the rig, so that even after a power cut it is known which case was cut off. */
    @Override
    public void caseStarted(CaseId caseId, Instant at) {
        record(new Progress.CaseStarted(caseId.toString(), at));
        log.sync();
        requireSpool();
    }

    @Override
    public void stepStarted(Step step) {
        record(Messages.stepStarted(step));
    }

    @Override
    public synchronized void telegram(Telegram telegram) {
        batch.add(telegram);
        batchBytes += BYTES_BESIDE_OCTETS + 2 * telegram.octets().length();
        if (batchBytes >= BATCH_BYTES) {
            closeBatch();
        }
        requireSpool();
    }

    @Override
    public void stepEnded(StepResult result) {
        record(Messages.stepEnded(result));
    }

    @Override
    public void caseEnded(CaseResult result) {
        record(Messages.caseEnded(result));
    }

    /** Never throws for a failed spool: an answer arrives on another thread, and the clean-up may need a person. */
    synchronized void prompt(Progress progress) {
        closeBatch();
        append(progress);
    }

    synchronized void runEnded(Progress.RunEnded end) {
        closeBatch();
        List<Progress> last = end.ending() == Ending.INTERRUPTED ? looseEnds.tieUp(end.reason()) : List.of(end);
        last.forEach(log::append);
    }

    /** The telegrams go first, so that no check or verdict is kept without those that it rests on. */
    private synchronized void record(Progress progress) {
        closeBatch();
        append(progress);
        requireSpool();
    }

    private synchronized void closeBatch() {
        if (!batch.isEmpty()) {
            append(new Progress.Telegrams(batch.stream().map(Messages::telegram).toList()));
            batch.clear();
            batchBytes = 0;
        }
    }

    private void append(Progress progress) {
        log.append(progress);
        looseEnds.note(progress);
    }

    private void requireSpool() {
        log.failure().ifPresent(failure -> {
            throw new SpoolException(failure);
        });
    }

    private void flush() {
        closeBatch();
        log.sync();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "spool sync");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void close() {
        timer.shutdown();
        log.sync();
    }
}
