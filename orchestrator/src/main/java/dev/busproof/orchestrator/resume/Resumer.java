package dev.busproof.orchestrator.resume;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.runs.CaseDurations;
import dev.busproof.orchestrator.runs.Dispatcher;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunCase;
import dev.busproof.orchestrator.runs.RunCases;
import dev.busproof.orchestrator.runs.RunLog;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.Result;
import dev.busproof.orchestrator.runs.evidence.Results;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import dev.busproof.orchestrator.sequences.RunCatalogs;
import dev.busproof.orchestrator.web.ProblemException;
import dev.busproof.protocol.Verdict;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Queues an interrupted run again, as a new attempt at the cases that have no verdict on the device. */
@ApplicationScoped
class Resumer {
    /** A fail or an inconclusive stays, so that resuming cannot be used to try until a case passes. */
    private static final Set<Verdict> OPEN = Set.of(Verdict.ERROR, Verdict.NOT_RUN);

    private final Runs runs;
    private final RunCases cases;
    private final Results results;
    private final TelegramStore telegrams;
    private final Attempts attempts;
    private final ResumeRules rules;
    private final Dispatcher dispatcher;
    private final CaseDurations durations;
    private final Audit audit;
    private final RunCatalogs catalogs;
    private final RunLog log;

    Resumer(
            Runs runs,
            RunCases cases,
            Results results,
            TelegramStore telegrams,
            Attempts attempts,
            ResumeRules rules,
            Dispatcher dispatcher,
            CaseDurations durations,
            Audit audit,
            RunCatalogs catalogs,
            RunLog log) {
        this.runs = runs;
        this.cases = cases;
        this.results = results;
        this.telegrams = telegrams;
        this.attempts = attempts;
        this.rules = rules;
        this.dispatcher = dispatcher;
        this.durations = durations;
        this.audit = audit;
        this.catalogs = catalogs;
        this.log = log;
    }

    @Transactional
    void resume(Caller caller, UUID id) {
        Runs.Locked locked = runs.lock(caller.scope(), id).orElseThrow(() -> Runs.unknown(id));
        Run run = locked.run();
        rules.obstacle(run, locked.rig()).ifPresent(obstacle -> {
            throw ProblemException.conflict(obstacle);
        });
        List<RunCase> open = openCases(run);
        if (!run.lease().isClosed()) {
            // Its agent may yet come back, and must then keep off the device.
            dispatcher.sendCancel(run);
        }
        long lastTelegram = telegrams.lastNumber(run);
        Account account = runs.getEntityManager().getReference(Account.class, caller.account());
        attempts.persist(new EarlierAttempt(run, lastTelegram, account));
        List<String> ids = open.stream().map(RunCase::caseId).toList();
        run.resume(
                lastTelegram,
                durations.estimate(
                        locked.rig(),
                        run.catalogVersion(),
                        catalogs.ownCases(run).orElse(null),
                        ids));
        runs.changed(run);
        open.forEach(planned -> planned.reopen(run));
        audit.record(
                caller,
                run.lab(),
                "run.resume",
                "Resumed run " + run.number() + " for " + open.size() + " of its " + run.caseCount() + " cases.");
        log.note(run, "is queued again.");
        dispatcher.startNext(locked.rig());
    }

    private List<RunCase> openCases(Run run) {
        Map<String, Result> judged = results.inForce(run);
        List<RunCase> open = cases.of(run).stream()
                .filter(planned -> isOpen(judged.get(planned.caseId())))
                .toList();
        if (open.isEmpty()) {
            throw ProblemException.conflict("Every case of the run has its verdict, so nothing is left to resume.");
        }
        return open;
    }

    private static boolean isOpen(@Nullable Result result) {
        return result == null || OPEN.contains(result.verdict());
    }
}
