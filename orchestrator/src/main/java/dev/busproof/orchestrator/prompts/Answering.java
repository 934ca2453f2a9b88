package dev.busproof.orchestrator.prompts;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.files.Upload;
import dev.busproof.orchestrator.outbox.Outbox;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunCases;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.web.ProblemException;
import dev.busproof.protocol.Command;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.UUID;

/** What an operator does to a prompt. */
@ApplicationScoped
@Transactional
class Answering {
    private static final int MAX_FILES = 10;

    private final Prompts prompts;
    private final PromptFiles files;
    private final Runs runs;
    private final RunCases cases;
    private final Outbox outbox;
    private final Audit audit;
    private final EntityManager database;

    private record Locked(Run run, Prompt prompt) {
        String name() {
            return "prompt " + prompt.number() + " of run " + run.number() + " (" + prompt.caseId() + ")";
        }
    }

    Answering(
            Prompts prompts,
            PromptFiles files,
            Runs runs,
            RunCases cases,
            Outbox outbox,
            Audit audit,
            EntityManager database) {
        this.prompts = prompts;
        this.files = files;
        this.runs = runs;
        this.cases = cases;
        this.outbox = outbox;
        this.audit = audit;
        this.database = database;
    }

    /** The first answer stands. The same person may repeat it, as after a connection that broke. */
    PromptView answer(Caller caller, UUID id, String choice) {
        Locked locked = lock(caller, id);
        Run run = locked.run();
        Prompt prompt = locked.prompt();
        if (!prompt.choices().contains(choice)) {
            throw ProblemException.invalid(
                    "choice", "choice must be one of: " + String.join("; ", prompt.choices()) + ".");
        }
        if (prompt.answer()
                .filter(given ->
                        given.by().equals(caller.name()) && given.choice().equals(choice))
                .isPresent()) {
            return prompts.view(run, prompt);
        }
        requireWaiting(locked);
        prompt.answer(choice, database.getReference(Account.class, caller.account()));
        outbox.add(
                run.lab(),
                new Command.AnswerPrompt(
                        run.lease().agent(), run.id(), run.attempt(), prompt.number(), choice, caller.name()));
        audit.record(caller, run.lab(), "prompt.answer", "Answered " + locked.name() + " with: " + choice + ".");
        return changed(locked);
    }

    /** The same content is kept once. */
    PromptView attach(Caller caller, UUID id, Upload upload) {
        Locked locked = lock(caller, id);
        requireWaiting(locked);
        if (files.add(locked.prompt(), upload, caller.account())) {
            if (files.count("promptId", id) > MAX_FILES) {
                throw ProblemException.conflict("A prompt takes at most " + MAX_FILES + " files.");
            }
            audit.record(
                    caller,
                    locked.run().lab(),
                    "prompt.attach",
                    "Attached " + upload.name() + " to " + locked.name() + ".");
        }
        return changed(locked);
    }

    PromptView detach(Caller caller, UUID id, UUID fileId) {
        Locked locked = lock(caller, id);
        PromptFileView file = files.one(locked.prompt(), fileId);
        requireWaiting(locked);
        files.remove(file);
        audit.record(
                caller,
                locked.run().lab(),
                "prompt.detach",
                "Removed " + file.name() + " (SHA-256 " + file.sha256() + ") from " + locked.name() + ".");
        return changed(locked);
    }

    private Locked lock(Caller caller, UUID id) {
        Prompt prompt = prompts.visible(caller.scope(), id);
        Run run = runs.lock(caller.scope(), prompt.runId()).orElseThrow().run();
        database.refresh(prompt);
        return new Locked(run, prompt);
    }

    private static void requireWaiting(Locked locked) {
        PromptState state = locked.prompt().stateIn(locked.run());
        if (state != PromptState.WAITING) {
            throw ProblemException.conflict(locked.prompt()
                    .answer()
                    .map(given -> given.by() + " has answered already: " + given.choice() + ".")
                    .orElse(
                            state == PromptState.UNANSWERED
                                    ? "The time for an answer is over, and the run has gone on."
                                    : "The run no longer waits for this answer."));
        }
    }

    private PromptView changed(Locked locked) {
        runs.changed(locked.run());
        cases.one(locked.run(), locked.prompt().caseId()).orElseThrow().changedWith(locked.run());
        return prompts.view(locked.run(), locked.prompt());
    }
}
