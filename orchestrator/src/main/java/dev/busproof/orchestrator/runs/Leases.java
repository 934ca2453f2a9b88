package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.protocol.Event;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Keeps each running run with its agent for as long as the agent reports it. */
@Singleton
public class Leases {
    private final Runs runs;
    private final Dispatcher dispatcher;
    private final RunEndings endings;
    private final LeaseSettings settings;

    Leases(Runs runs, Dispatcher dispatcher, RunEndings endings, LeaseSettings settings) {
        this.runs = runs;
        this.dispatcher = dispatcher;
        this.endings = endings;
        this.settings = settings;
    }

    /** Brings a locked rig's work in line with what its agent reports. */
    public void reconcile(Rig rig, Event.AgentStatus status, Instant seenAt) {
        Optional<Run> running = runs.runningOn(rig);
        if (running.isEmpty()) {
            // A late agent may still be at a run that was given up here, and then the rig is not free.
            rig.occupy(runs.stillOpenOn(rig, status.activeRuns()).map(Run::id).orElse(null));
            dispatcher.startNext(rig);
        } else if (running.get().lease().isHeldBy(status.agent())) {
            Run run = running.get();
            if (status.activeRuns().contains(run.id())) {
                run.lease().renew(seenAt, settings.duration());
            }
            repeatUnheardCommand(run, seenAt);
        }
    }

    /** @param time a moment up to which all of the lab's events have been ingested */
    public void expire(String lab, Instant time) {
        for (UUID id : runs.expired(lab, time)) {
            QuarkusTransaction.requiringNew()
                    .run(() -> runs.lock(new LabScope(lab), id)
                            .filter(locked -> locked.run().state() == RunState.RUNNING)
                            .filter(locked -> locked.run().lease().hasExpired(time))
                            .ifPresent(this::interrupt));
        }
    }

    private void repeatUnheardCommand(Run run, Instant seenAt) {
        if (!run.lease().wasCommandedBefore(seenAt.minus(settings.repeatAfter()))) {
            return;
        }
        if (run.cancelRequested()) {
            dispatcher.sendCancel(run);
        } else if (!run.lease().accepted()) {
            dispatcher.sendStart(run);
        }
    }

    private void interrupt(Runs.Locked locked) {
        Lease lease = locked.run().lease();
        String reason = lease.accepted()
                ? "The agent " + lease.agent() + " did not report the run for "
                        + settings.duration().toSeconds() + " s."
                : "The agent " + lease.agent() + " never accepted the run.";
        if (!lease.accepted()) {
            // The start is still in the topic, where the agent may find it days later.
            dispatcher.sendCancel(locked.run());
        }
        endings.end(locked, RunState.INTERRUPTED, reason, Instant.now());
    }
}
