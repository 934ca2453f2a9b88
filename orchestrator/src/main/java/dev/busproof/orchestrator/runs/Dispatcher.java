package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.outbox.Outbox;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.runs.queue.Lineup;
import dev.busproof.orchestrator.sequences.RunCatalogs;
import dev.busproof.orchestrator.web.ProblemException;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Wire;
import jakarta.inject.Singleton;
import java.time.Instant;

/** Hands runs to agents. The caller holds the rig's lock. */
@Singleton
public class Dispatcher {
    /** Leaves room for a later attempt, which names all values in force. */
    private static final int LARGEST_FIRST_START = Wire.MAX_BYTES - 200_000;

    private final Runs runs;
    private final RunCases cases;
    private final Outbox outbox;
    private final LeaseSettings leases;
    private final Lineup lineup;
    private final RunCatalogs catalogs;
    private final RunLog log;

    Dispatcher(
            Runs runs,
            RunCases cases,
            Outbox outbox,
            LeaseSettings leases,
            Lineup lineup,
            RunCatalogs catalogs,
            RunLog log) {
        this.runs = runs;
        this.cases = cases;
        this.outbox = outbox;
        this.leases = leases;
        this.lineup = lineup;
        this.catalogs = catalogs;
        this.log = log;
    }

    /** Starts the run that is due, if the rig is fit and idle. Each status of an idle rig asks again. */
    public void startNext(Rig rig) {
        Instant now = Instant.now();
        if (rig.run() == null && rig.whyNoWork(now).isEmpty()) {
            lineup.dueOn(rig, now).flatMap(id -> runs.claim(id, rig)).ifPresent(run -> {
                run.start(rig, now, leases.duration());
                rig.occupy(run.id());
                sendStart(run);
                log.note(run, "is given to the agent " + rig.agent() + ", for the rig " + rig.name() + ".");
                runs.changed(run);
            });
        }
    }

    void sendStart(Run run) {
        send(run, start(run, run.lease().agent()));
    }

    /** A command that Kafka refuses would hold back all later ones of the lab. */
    void checkSize(Run run) {
        int size = Wire.write(start(run, "")).length;
        if (size > LARGEST_FIRST_START) {
            throw ProblemException.invalid(
                    "cases",
                    "The run's files, cases and values take " + size + " octets; the limit is " + LARGEST_FIRST_START
                            + ". Choose fewer cases.");
        }
    }

    private Command.StartRun start(Run run, String agent) {
        return new Command.StartRun(
                agent,
                run.id(),
                run.attempt(),
                run.rigName(),
                run.catalogVersion(),
                cases.ofAttempt(run).stream().map(RunCase::caseId).toList(),
                run.parameters(),
                run.declaration(),
                run.seed(),
                run.resumption(),
                run.promptTimeoutSeconds(),
                run.isOfOwnCases() ? catalogs.texts(run) : null);
    }

    public void sendCancel(Run run) {
        send(run, new Command.CancelRun(run.lease().agent(), run.id(), run.attempt()));
    }

    private void send(Run run, Command command) {
        run.lease().commanded(Instant.now());
        outbox.add(run.lab(), command);
    }
}
