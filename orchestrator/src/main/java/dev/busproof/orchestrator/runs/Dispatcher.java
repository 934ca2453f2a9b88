package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.outbox.Outbox;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.runs.queue.Lineup;
import dev.busproof.protocol.Command;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Hands runs to agents. The caller holds the rig's lock. */
@Singleton
public class Dispatcher {
    private final Runs runs;
    private final RunCases cases;
    private final Outbox outbox;
    private final LeaseSettings leases;
    private final Lineup lineup;

    Dispatcher(Runs runs, RunCases cases, Outbox outbox, LeaseSettings leases, Lineup lineup) {
        this.runs = runs;
        this.cases = cases;
        this.outbox = outbox;
        this.leases = leases;
        this.lineup = lineup;
    }

    /** Starts the run that is due, if the rig is fit and idle. Each status of an idle rig asks again. */
    public void startNext(Rig rig) {
        Instant now = Instant.now();
        if (rig.run() == null && rig.whyNoWork(now).isEmpty()) {
            lineup.dueOn(rig, now).flatMap(id -> runs.claim(id, rig)).ifPresent(run -> {
                run.start(rig, now, leases.duration());
                rig.occupy(run.id());
                sendStart(run);
                runs.changed(run);
            });
        }
    }

    void sendStart(Run run) {
        List<String> plan = cases.ofAttempt(run).stream().map(RunCase::caseId).toList();
        send(
                run,
                new Command.StartRun(
                        run.lease().agent(),
                        run.id(),
                        run.attempt(),
                        run.rigName(),
                        run.catalogVersion(),
                        plan,
                        run.parameters(),
                        run.declaration(),
                        run.seed(),
                        run.resumption(),
                        run.promptTimeoutSeconds()));
    }

    public void sendCancel(Run run) {
        send(run, new Command.CancelRun(run.lease().agent(), run.id(), run.attempt()));
    }

    private void send(Run run, Command command) {
        run.lease().commanded(Instant.now());
        outbox.add(run.lab(), command);
    }
}
