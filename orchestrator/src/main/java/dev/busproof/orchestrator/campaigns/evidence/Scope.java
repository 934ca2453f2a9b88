package dev.busproof.orchestrator.campaigns.evidence;

import dev.busproof.orchestrator.campaigns.snapshot.ScopedSuite;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.web.ProblemException;
import java.util.List;
import java.util.Optional;

/** The part of a catalog that a campaign covers, as ids of suites, sections or cases. */
public record Scope(List<String> ids) {

    /** Keeps each id once, and none that another covers. */
    public static Scope of(List<String> wanted, StoredCatalog catalog) {
        List<String> ids = wanted.stream().map(String::strip).distinct().toList();
        for (String id : ids) {
            if (catalog.cases().stream().noneMatch(entry -> covers(id, entry.id()))) {
                throw ProblemException.invalid(
                        "scope",
                        "The catalog has no suite, section or case '" + id + "'. Ids look like "
                                + catalog.suites().get(0).id() + " or "
                                + catalog.cases().get(0).id() + ".");
            }
        }
        return new Scope(ids.stream()
                .filter(id -> ids.stream().noneMatch(other -> !other.equals(id) && covers(other, id)))
                .toList());
    }

    public List<StoredCase> casesOf(StoredCatalog catalog) {
        return catalog.cases().stream().filter(this::has).toList();
    }

    public List<ScopedSuite> suitesOf(StoredCatalog catalog) {
        return catalog.suites().stream()
                .flatMap(suite -> scoped(suite, catalog).stream())
                .toList();
    }

    private Optional<ScopedSuite> scoped(StoredCatalog.Suite suite, StoredCatalog catalog) {
        List<StoredCase> all = catalog.cases().stream()
                .filter(entry -> entry.suite().equals(suite.id()))
                .toList();
        List<StoredCase> within = all.stream().filter(this::has).toList();
        List<String> sections =
                ids.stream().filter(id -> id.startsWith(suite.id() + "/")).toList();
        return within.stream()
                .findFirst()
                .map(first -> new ScopedSuite(
                        suite.id(),
                        suite.title(),
                        first.document(),
                        first.edition(),
                        sections,
                        within.size(),
                        all.size() - within.size()));
    }

    private boolean has(StoredCase entry) {
        return ids.stream().anyMatch(id -> covers(id, entry.id()));
    }

    private static boolean covers(String id, String part) {
        return part.equals(id) || part.startsWith(id + "/") || part.startsWith(id + ".");
    }
}
