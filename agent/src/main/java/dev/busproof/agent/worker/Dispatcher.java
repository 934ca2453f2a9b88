package dev.busproof.agent.worker;

import dev.busproof.agent.spool.AttemptId;
import dev.busproof.agent.spool.AttemptLog;
import dev.busproof.agent.spool.Spool;
import dev.busproof.catalog.Catalog;
import dev.busproof.catalog.sequences.SequenceSource;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.rig.Rig;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Resumption;
import dev.busproof.protocol.SequenceText;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides what becomes of each command, and keeps each rig to one run. */
final class Dispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    private static final int LONGEST_REASON = 2000;

    private final Catalog catalog;
    private final Rigs rigs;
    private final HealthChecks health;
    private final Spool spool;
    private final Map<String, RunTask> runningByRig = new ConcurrentHashMap<>();
    private final Set<RunTask> unfinished = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    Dispatcher(Catalog catalog, Rigs rigs, HealthChecks health, Spool spool) {
        this.catalog = catalog;
        this.rigs = rigs;
        this.health = health;
        this.spool = spool;
    }

    /** Cancels come first, so that a run which was cancelled before the agent heard of it never touches the rig. */
    synchronized void handle(List<Command> commands) {
        for (Command command : commands) {
            if (command instanceof Command.CancelRun cancel) {
                cancel(idOf(cancel));
            } else if (command instanceof Command.AnswerPrompt answer) {
                unfinished.stream()
                        .filter(task -> task.id().equals(idOf(answer)))
                        .forEach(task -> task.hear(answer));
            }
        }
        for (Command command : commands) {
            if (command instanceof Command.StartRun start && !spool.knows(idOf(start))) {
                start(start, spool.begin(idOf(start)));
            } else if (command instanceof Command.CheckRig check
                    && !stopping
                    && !runningByRig.containsKey(check.rig())) {
                rigs.named(check.rig()).ifPresent(rig -> health.start(check.check(), rig));
            }
        }
    }

    private void cancel(AttemptId id) {
        if (spool.knows(id)) {
            unfinished.stream().filter(task -> task.id().equals(id)).forEach(RunTask::cancel);
        } else {
            endAtOnce(spool.begin(id), Ending.CANCELLED, "The run was cancelled before the agent started it.");
        }
    }

    private void start(Command.StartRun command, AttemptLog log) {
        try {
            Rig rig = freeRig(command.rig());
            RunTask task = new RunTask(plan(command, rig), rig, log, promptTimeout(command));
            runningByRig.put(command.rig(), task);
            unfinished.add(task);
            task.start(() -> runningByRig.remove(command.rig()), () -> unfinished.remove(task));
        } catch (IllegalArgumentException refusal) {
            endAtOnce(log, Ending.INTERRUPTED, "The agent refused the run. " + refusal.getMessage());
        }
    }

    private Rig freeRig(String name) {
        if (stopping) {
            throw new IllegalArgumentException("It is being stopped.");
        }
        RunTask other = runningByRig.get(name);
        if (other != null) {
            throw new IllegalArgumentException(
                    "The rig " + name + " is busy with run " + other.id().run() + ".");
        }
        if (!health.giveWay(name)) {
            throw new IllegalArgumentException("The rig " + name + " is stuck in a health check.");
        }
        return rigs.named(name).orElseThrow(() -> new IllegalArgumentException("It has no rig " + name + "."));
    }

    private RunPlan plan(Command.StartRun command, Rig rig) {
        if (!command.catalogVersion().equals(catalog.version())) {
            throw new IllegalArgumentException("The run needs catalog " + command.catalogVersion()
                    + ", but the agent has " + catalog.version() + ".");
        }
        if (command.cases().isEmpty()
                || Set.copyOf(command.cases()).size() < command.cases().size()) {
            throw new IllegalArgumentException("A run must name at least one case, and none twice.");
        }
        Catalog known = catalog.with(sequencesOf(command));
        List<TestCase> cases = command.cases().stream()
                .map(id -> known.find(id)
                        .orElseThrow(() -> new IllegalArgumentException("The catalog has no case " + id + ".")))
                .toList();
        RunPlan plan =
                known.plan(cases, rig.description(), command.parameters(), command.declaration(), command.seed());
        Resumption resumption = command.resumption();
        return resumption == null ? plan : resumed(plan, resumption, rig);
    }

    private static List<SequenceSource> sequencesOf(Command.StartRun command) {
        return Objects.requireNonNullElse(command.sequences(), List.<SequenceText>of()).stream()
                .map(file -> new SequenceSource(file.name(), file.text()))
                .toList();
    }

    private static RunPlan resumed(RunPlan plan, Resumption resumption, Rig rig) {
        String device = rig.description().device();
        if (!device.equals(resumption.device())) {
            throw new IllegalArgumentException(
                    "The run began on " + resumption.device() + ", but the rig now holds " + device + ".");
        }
        return plan.after(resumption.lastTelegram());
    }

    private static void endAtOnce(AttemptLog log, Ending ending, String reason) {
        // A reason may quote the command, which could make it too large to send.
        String shortened = reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "…" : reason;
        LOG.warn("Run {}: {}", log.id(), shortened);
        log.append(new Progress.RunEnded(ending, shortened));
        log.sync();
    }

    boolean isStopping() {
        return stopping;
    }

    /** Interrupts all runs, and waits up to the limit for their clean-up. */
    void stop(Duration limit) throws InterruptedException {
        synchronized (this) {
            stopping = true;
        }
        spool.wake();
        unfinished.forEach(RunTask::interrupt);
        long deadline = System.nanoTime() + limit.toNanos();
        health.stop();
        for (RunTask task : unfinished) {
            if (!task.awaitEnd(Duration.ofNanos(deadline - System.nanoTime()))) {
                LOG.warn("Run {} has not finished its clean-up; the next start reports it as cut off.", task.id());
            }
        }
    }

    private static AttemptId idOf(Command.OfRun command) {
        return new AttemptId(command.run(), command.attempt());
    }

    private static Duration promptTimeout(Command.StartRun command) {
        return Duration.ofSeconds(Math.max(0, Objects.requireNonNullElse(command.promptTimeoutSeconds(), 0)));
    }
}
