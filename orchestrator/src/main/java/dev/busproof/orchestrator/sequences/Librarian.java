package dev.busproof.orchestrator.sequences;

import dev.busproof.catalog.sequences.SequenceSource;
import dev.busproof.engine.yaml.FileMistake;
import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.database.Turns;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Changes which files a lab has in use. No change leaves them with a mistake. */
@ApplicationScoped
@Transactional
class Librarian {
    private final FileVersions versions;
    private final Labs labs;
    private final Audit audit;
    private final EntityManager database;

    Librarian(FileVersions versions, Labs labs, Audit audit, EntityManager database) {
        this.versions = versions;
        this.labs = labs;
        this.audit = audit;
        this.database = database;
    }

    SequenceUploadView upload(Caller caller, SequenceUploadRequest request) {
        String lab = labs.chosen(caller.scope(), request.lab());
        takeTurn(lab);
        List<IncomingFile> incoming;
        Library library;
        try {
            incoming = request.files().stream().map(IncomingFile::of).toList();
            library =
                    libraryWith(lab, incoming.stream().map(IncomingFile::source).toList());
        } catch (IllegalArgumentException e) {
            throw ProblemException.invalid("files", String.valueOf(e.getMessage()));
        }
        return new SequenceUploadView(
                incoming.stream().map(file -> store(caller, lab, file, library)).toList());
    }

    /** Reads no file, so that one which a later release refuses can still be put away. */
    SequenceFileView retire(Caller caller, UUID id) {
        FileVersion newest = inTurn(caller, id);
        LabFile file = newest.file();
        if (file.retiredAt() == null) {
            String includers = versions.inUse(file.lab()).stream()
                    .filter(other ->
                            !other.id().equals(newest.id()) && other.includes().contains(file.name()))
                    .map(other -> other.file().name())
                    .collect(Collectors.joining(", "));
            if (!includers.isEmpty()) {
                throw ProblemException.conflict(
                        file.name() + " is included by " + includers + ". Change or retire that first.");
            }
            file.retire();
            audit.record(caller, file.lab(), "sequence.retire", "Retired the sequence file " + file.name() + ".");
        }
        return newest.fileView();
    }

    SequenceFileView restore(Caller caller, UUID id) {
        FileVersion newest = inTurn(caller, id);
        try {
            var unused = libraryWith(newest.file().lab(), List.of(versions.source(newest)));
        } catch (IllegalArgumentException e) {
            throw ProblemException.conflict("The file cannot be used again. " + e.getMessage());
        }
        putInUse(caller, newest.file());
        return newest.fileView();
    }

    private Library libraryWith(String lab, List<SequenceSource> added) {
        Map<String, SequenceSource> sources = new HashMap<>();
        for (SequenceSource source : added) {
            if (sources.put(source.name(), source) != null) {
                throw new FileMistake(source.name(), "Two files have this name.");
            }
        }
        versions.inUse(lab)
                .forEach(version -> sources.computeIfAbsent(version.file().name(), name -> versions.source(version)));
        return Library.read(sources.values());
    }

    private SequenceUploadView.UploadedSequence store(
            Caller caller, String lab, IncomingFile incoming, Library library) {
        Optional<FileVersion> newest = versions.newestNamed(lab, incoming.name());
        LabFile file = newest.map(FileVersion::file).orElseGet(() -> new LabFile(lab, incoming.name()));
        putInUse(caller, file);
        if (newest.isPresent() && versions.source(newest.get()).equals(incoming.source())) {
            return new SequenceUploadView.UploadedSequence(newest.get().fileView(), false, incoming.remark());
        }
        var version = new FileVersion(file, incoming, library, database.find(Account.class, caller.account()));
        database.persist(file);
        database.persist(version);
        database.persist(new FileContent(version, incoming));
        database.flush();
        audit.record(
                caller,
                lab,
                "sequence.upload",
                "Uploaded the sequence file " + version.use().label() + ".");
        return new SequenceUploadView.UploadedSequence(version.fileView(), true, incoming.remark());
    }

    private void putInUse(Caller caller, LabFile file) {
        if (file.retiredAt() != null) {
            file.restore();
            audit.record(
                    caller, file.lab(), "sequence.restore", "Put the sequence file " + file.name() + " back in use.");
        }
    }

    private FileVersion inTurn(Caller caller, UUID id) {
        takeTurn(versions.labOf(caller.scope(), id));
        return versions.newest(caller.scope(), id);
    }

    private void takeTurn(String lab) {
        Turns.take(database, "sequences/" + lab);
    }
}
