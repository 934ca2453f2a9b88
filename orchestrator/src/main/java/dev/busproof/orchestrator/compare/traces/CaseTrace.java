package dev.busproof.orchestrator.compare.traces;

import dev.busproof.orchestrator.runs.evidence.StoredCheck;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one run recorded of one case.
 *
 * @param telegrams in order; may be read more than once
 * @param judged the numbers of the telegrams that a check is about
 * @param faulted those of them whose check failed
 */
public record CaseTrace(Iterable<StoredTelegram> telegrams, Set<Long> judged, Set<Long> faulted, long seed) {
    public static CaseTrace of(Iterable<StoredTelegram> telegrams, List<StoredCheck> checks, long seed) {
        return new CaseTrace(
                telegrams,
                numbersIn(checks.stream()),
                numbersIn(checks.stream().filter(check -> !check.passed())),
                seed);
    }

    private static Set<Long> numbersIn(Stream<StoredCheck> checks) {
        return checks.flatMap(check -> Stream.ofNullable(check.telegram())).collect(Collectors.toSet());
    }
}
