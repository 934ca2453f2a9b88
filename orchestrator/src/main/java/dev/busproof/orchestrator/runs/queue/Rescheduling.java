package dev.busproof.orchestrator.runs.queue;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.bookings.Times;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.runs.Dispatcher;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.UUID;

/** What users do to a run's place in the queue. */
@ApplicationScoped
class Rescheduling {
    private final Runs runs;
    private final Dispatcher dispatcher;
    private final Labs labs;
    private final Audit audit;

    Rescheduling(Runs runs, Dispatcher dispatcher, Labs labs, Audit audit) {
        this.runs = runs;
        this.dispatcher = dispatcher;
        this.labs = labs;
        this.audit = audit;
    }

    @Transactional
    void reschedule(Caller caller, UUID id, ScheduleRequest request) {
        Instant notBefore = Tickets.notBefore(request.notBefore());
        Runs.Locked locked = waiting(caller, id);
        Ticket ticket = locked.run().ticket();
        boolean kept = request.priority() == null || request.priority() == ticket.priority();
        ticket.reschedule(kept ? ticket.priority() : Tickets.priority(caller, request.priority()), notBefore);
        String when = notBefore == null
                ? "as soon as possible"
                : "not before "
                        + Times.format(notBefore, labs.zoneOf(locked.run().lab()));
        changed(
                caller,
                locked,
                "run.reschedule",
                "Set run " + locked.run().number() + " to start " + when + ", with "
                        + ticket.priority().word() + " priority.");
    }

    @Transactional
    void moveUp(Caller caller, UUID id) {
        Runs.Locked locked = waiting(caller, id);
        Run run = locked.run();
        run.ticket().moveUp(Instant.now());
        changed(
                caller,
                locked,
                "run.move-up",
                "Moved run " + run.number() + " ahead of the other runs of " + run.queuedBy() + ".");
    }

    @Transactional
    void putFirst(Caller caller, UUID id) {
        Runs.Locked locked = waiting(caller, id);
        locked.run().ticket().putFirst(Instant.now());
        changed(caller, locked, "run.put-first", "Put run " + locked.run().number() + " ahead of all others.");
    }

    private Runs.Locked waiting(Caller caller, UUID id) {
        Runs.Locked locked = runs.lock(caller.scope(), id).orElseThrow(() -> Runs.unknown(id));
        Run run = locked.run();
        if (!caller.role().manages() && !run.wasQueuedBy(caller.account())) {
            throw ProblemException.forbidden("Only " + run.queuedBy() + " or a manager may change this run's place.");
        }
        if (run.state() != RunState.QUEUED) {
            throw ProblemException.conflict("The run no longer waits.");
        }
        return locked;
    }

    private void changed(Caller caller, Runs.Locked locked, String action, String summary) {
        audit.record(caller, locked.run().lab(), action, summary);
        runs.changed(locked.run());
        dispatcher.startNext(locked.rig());
    }
}
