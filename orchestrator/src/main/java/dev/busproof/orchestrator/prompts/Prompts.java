package dev.busproof.orchestrator.prompts;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.sequences.RunCatalogs;
import dev.busproof.orchestrator.web.ProblemException;
import dev.busproof.protocol.Progress;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Stores the prompts that agents report, and shows them. */
@ApplicationScoped
public class Prompts {
    private static final int MOST_SHOWN = 200;

    private final EntityManager database;
    private final PromptFiles files;
    private final RunCatalogs catalogs;

    Prompts(EntityManager database, PromptFiles files, RunCatalogs catalogs) {
        this.database = database;
        this.files = files;
        this.catalogs = catalogs;
    }

    public void add(Run run, Progress.PromptAsked asked) {
        database.persist(new Prompt(run, asked));
    }

    /** Gives the prompt's case, or nothing if no such prompt is open. */
    public Optional<String> end(Run run, Progress.PromptEnded ended) {
        Optional<Prompt> open = database
                .createQuery(
                        "from Prompt where runId = ?1 and attempt = ?2 and number = ?3 and outcome is null",
                        Prompt.class)
                .setParameter(1, run.id())
                .setParameter(2, run.attempt())
                .setParameter(3, ended.prompt())
                .getResultList()
                .stream()
                .findFirst();
        open.ifPresent(prompt -> prompt.end(ended.outcome()));
        return open.map(Prompt::caseId);
    }

    /** Those of every attempt, in the order in which they were asked. */
    public Map<String, List<PromptView>> byCase(Run run, List<String> caseIds) {
        List<Prompt> asked = database.createQuery(
                        "from Prompt where runId = ?1 and caseId in ?2 order by attempt, number", Prompt.class)
                .setParameter(1, run.id())
                .setParameter(2, caseIds)
                .getResultList();
        var filesByPrompt = files.of(asked);
        return asked.stream()
                .collect(Collectors.groupingBy(
                        Prompt::caseId,
                        Collectors.mapping(
                                prompt -> prompt.view(run, filesByPrompt.getOrDefault(prompt.id(), List.of())),
                                Collectors.toList())));
    }

    @Transactional
    WaitingPromptList waiting(LabScope scope) {
        Where where = scope.whereRun("r")
                .and("r.state = RUNNING and r.attempt = p.attempt and p.outcome is null and p.choice is null");
        List<Prompt> open = select(where, " order by p.expiresAt", MOST_SHOWN);
        var filesByPrompt = files.of(open);
        return new WaitingPromptList(open.stream()
                .map(prompt -> waiting(prompt, filesByPrompt.getOrDefault(prompt.id(), List.of())))
                .toList());
    }

    /** Another's prompt is answered like one that does not exist. */
    Prompt visible(LabScope scope, UUID id) {
        return select(scope.whereRun("r").and("p.id = ?", id), "", 1).stream()
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound("There is no prompt " + id + "."));
    }

    PromptView view(Run run, Prompt prompt) {
        return prompt.view(run, files.of(List.of(prompt)).getOrDefault(prompt.id(), List.of()));
    }

    private WaitingPrompt waiting(Prompt prompt, List<PromptFileView> attached) {
        Run run = database.find(Run.class, prompt.runId());
        return new WaitingPrompt(
                run.id(),
                run.number(),
                run.lab(),
                run.rigName(),
                run.queuedBy(),
                prompt.caseId(),
                catalogs.of(run).entry(prompt.caseId()).title(),
                prompt.view(run, attached));
    }

    private List<Prompt> select(Where where, String order, int limit) {
        var query = database.createQuery(
                "select p from Prompt p join Run r on r.id = p.runId " + where.text() + order, Prompt.class);
        Object[] values = where.values();
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query.setMaxResults(limit).getResultList();
    }
}
