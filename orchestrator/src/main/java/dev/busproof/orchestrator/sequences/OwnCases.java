package dev.busproof.orchestrator.sequences;

import dev.busproof.catalog.sequences.OwnSequences;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import java.util.List;
import java.util.Map;

/**
 * What a run of a lab's own cases keeps of them. Old rows must stay readable.
 *
 * @param files those that hold the cases, and those that they include
 * @param parameters all that the cases use
 * @param waitMillis by case, how long its steps wait
 */
public record OwnCases(
        List<UsedSequence> files,
        List<StoredCase> cases,
        List<StoredCatalog.Setting> parameters,
        Map<String, Long> waitMillis) {
    /** The suite of each run of own cases. */
    public static final String SUITE = OwnSequences.SUITE.id();

    public static boolean isOwn(String caseId) {
        return caseId.startsWith(SUITE + "/");
    }

    /** These cases in place of the standard's. */
    public StoredCatalog in(StoredCatalog standard) {
        return new StoredCatalog(
                standard.version(),
                List.of(new StoredCatalog.Suite(SUITE, OwnSequences.SUITE.title())),
                cases,
                parameters,
                standard.declaration(),
                standard.equipment());
    }
}
