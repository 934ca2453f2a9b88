package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.runs.queue.Ticket;
import dev.busproof.orchestrator.runs.queue.Tickets;
import dev.busproof.orchestrator.sequences.RunCatalogs;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.UUID;

/** What users do to runs. */
@ApplicationScoped
public class RunQueue {
    private static final int MAX_WAITING_PER_RIG = 1000;

    private final RunPlanner planner;
    private final Labs labs;
    private final Placing placing;
    private final Runs runs;
    private final RunCases cases;
    private final Dispatcher dispatcher;
    private final RunEndings endings;
    private final CaseDurations durations;
    private final Audit audit;
    private final RunCatalogs catalogs;
    private final RunLog log;

    RunQueue(
            RunPlanner planner,
            Labs labs,
            Placing placing,
            Runs runs,
            RunCases cases,
            Dispatcher dispatcher,
            RunEndings endings,
            CaseDurations durations,
            Audit audit,
            RunCatalogs catalogs,
            RunLog log) {
        this.planner = planner;
        this.labs = labs;
        this.placing = placing;
        this.runs = runs;
        this.cases = cases;
        this.dispatcher = dispatcher;
        this.endings = endings;
        this.durations = durations;
        this.audit = audit;
        this.catalogs = catalogs;
        this.log = log;
    }

    @Transactional
    public UUID add(Caller caller, RunRequest request) {
        Placing.Placement placement = placing.place(caller.scope(), request);
        Rig rig = placement.rig();
        RunPlan plan = placement.plan();
        if (runs.queuedOn(rig) >= MAX_WAITING_PER_RIG) {
            throw ProblemException.conflict(MAX_WAITING_PER_RIG + " runs wait for " + rig.name() + " already.");
        }

        var ticket = new Ticket(
                Tickets.priority(caller, request.priority()),
                Tickets.notBefore(request.notBefore()),
                durations.estimate(rig, plan.catalogVersion(), plan.own(), planner.applicable(plan, rig)),
                placement.needs());
        var run = new Run(labs.nextRunNumber(rig.lab()), rig, plan, ticket, request, accountOf(caller));
        runs.persistAndFlush(run);
        for (int i = 0; i < plan.cases().size(); i++) {
            cases.persist(new RunCase(run, plan.cases().get(i), i + 1));
        }
        if (plan.own() != null) {
            catalogs.keep(run, plan.own());
            dispatcher.checkSize(run);
        }
        String where = ticket.takesAnyRig() ? "any rig that holds its device" : rig.name();
        audit.record(caller, run.lab(), "run.queue", "Queued run " + run.number() + " for " + where + ".");
        log.note(run, "is queued for " + where + ".");
        dispatcher.startNext(rig);
        return run.id();
    }

    /** Asking twice is harmless. An interrupted run can be cancelled for as long as a late agent works on it. */
    @Transactional
    void cancel(Caller caller, UUID id) {
        Runs.Locked locked = runs.lock(caller.scope(), id).orElseThrow(() -> Runs.unknown(id));
        Run run = locked.run();
        if (run.cancelRequested()) {
            return;
        }
        if (run.state().isOver() && !id.equals(locked.rig().run())) {
            throw ProblemException.conflict("The run is over, so it cannot be cancelled.");
        }
        run.requestCancel(accountOf(caller));
        audit.record(caller, run.lab(), "run.cancel", "Cancelled run " + run.number() + " of " + run.queuedBy() + ".");
        if (run.state() == RunState.QUEUED) {
            endings.end(
                    locked, RunState.CANCELLED, "Cancelled by " + caller.name() + " before it started.", Instant.now());
        } else {
            dispatcher.sendCancel(run);
            runs.changed(run);
        }
    }

    private Account accountOf(Caller caller) {
        return runs.getEntityManager().getReference(Account.class, caller.account());
    }
}
