package dev.busproof.orchestrator.sequences;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.orchestrator.catalog.CatalogImport;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A lab's cases as they stand, and the versions that they come from. */
public final class OwnCatalog {
    private final Library library;
    private final Map<String, UsedSequence> versions;
    private final Map<String, List<String>> includes;

    OwnCatalog(Library library, List<FileVersion> inUse) {
        this.library = library;
        this.versions = inUse.stream()
                .collect(Collectors.toMap(version -> version.file().name(), FileVersion::use));
        this.includes = inUse.stream()
                .collect(Collectors.toMap(version -> version.file().name(), FileVersion::includes));
    }

    /** The standard's cases and the lab's. */
    public Catalog catalog() {
        return library.catalog();
    }

    /**
     * As {@link Catalog#select}, but an id that a case has means that case alone: a lab may well have both {@code dimmer}
     * and {@code dimmer-2}.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public List<String> select(List<String> ids) {
        List<String> all = library.cases().map(entry -> entry.id().toString()).toList();
        if (all.isEmpty()) {
            throw new IllegalArgumentException(
                    "The lab has no cases of its own in use. A manager uploads them under Sequences.");
        }
        return ids.isEmpty()
                ? all
                : ids.stream().flatMap(id -> matching(all, id)).distinct().toList();
    }

    /** What a run of these cases keeps. */
    public OwnCases describe(List<String> ids) {
        Set<String> wanted = Set.copyOf(ids);
        List<TestCase> chosen = library.cases()
                .filter(entry -> wanted.contains(entry.id().toString()))
                .toList();
        Set<String> files = new TreeSet<>();
        chosen.forEach(entry -> addWithIncludes(Library.fileOf(entry), files));
        StoredCatalog described = CatalogImport.ofOwn(catalog(), chosen);
        return new OwnCases(
                files.stream()
                        .map(name -> Objects.requireNonNull(versions.get(name)))
                        .toList(),
                described.cases(),
                described.parameters(),
                chosen.stream()
                        .collect(Collectors.toMap(
                                entry -> entry.id().toString(),
                                entry -> entry.description().waits().toMillis())));
    }

    StoredCatalog described() {
        return CatalogImport.ofOwn(catalog(), library.cases().toList());
    }

    boolean isOf(List<FileVersion> inUse) {
        return Set.copyOf(versions.values())
                .equals(inUse.stream().map(FileVersion::use).collect(Collectors.toSet()));
    }

    private Stream<String> matching(List<String> all, String id) {
        String full = id.contains("/") ? id : OwnCases.SUITE + "/" + id;
        return all.contains(full)
                ? Stream.of(full)
                : catalog().select(OwnCases.SUITE, List.of(full)).stream()
                        .map(entry -> entry.id().toString());
    }

    /** A name that the lab has no file for is that of Busproof's own blocks, which the catalog's version covers. */
    private void addWithIncludes(String name, Set<String> found) {
        List<String> included = includes.get(name);
        if (included != null && found.add(name)) {
            included.forEach(next -> addWithIncludes(next, found));
        }
    }
}
