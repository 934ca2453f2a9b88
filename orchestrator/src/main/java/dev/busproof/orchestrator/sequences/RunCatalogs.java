package dev.busproof.orchestrator.sequences;

import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.protocol.SequenceText;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;

/** What the cases of a run were when it was queued, whether they are the standard's or the lab's own. */
@ApplicationScoped
public class RunCatalogs {
    private final Catalogs catalogs;
    private final FileVersions versions;
    private final EntityManager database;

    RunCatalogs(Catalogs catalogs, FileVersions versions, EntityManager database) {
        this.catalogs = catalogs;
        this.versions = versions;
        this.database = database;
    }

    public void keep(Run run, OwnCases cases) {
        database.persist(new RunSequences(run.id(), cases));
    }

    public StoredCatalog of(Run run) {
        StoredCatalog standard = catalogs.version(run.catalogVersion());
        return ownCases(run).map(own -> own.in(standard)).orElse(standard);
    }

    public Optional<OwnCases> ownCases(Run run) {
        return run.isOfOwnCases()
                ? Optional.of(database.find(RunSequences.class, run.id()).ownCases())
                : Optional.empty();
    }

    /** None for a run of the standard's cases. */
    public List<UsedSequence> files(Run run) {
        return ownCases(run).map(OwnCases::files).orElse(List.of());
    }

    public List<SequenceText> texts(Run run) {
        return files(run).stream()
                .map(used -> versions.source(versions.numbered(new LabScope(run.lab()), used.file(), used.version())))
                .map(source -> new SequenceText(source.name(), source.text()))
                .toList();
    }
}
