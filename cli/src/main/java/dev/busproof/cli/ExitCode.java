package dev.busproof.cli;

import dev.busproof.cli.results.ResultLine;
import dev.busproof.engine.result.Verdict;
import java.util.List;

/** The exit codes that scripts depend on. */
public final class ExitCode {
    public static final int OK = 0;

    /** A case failed. No other trouble gives this code, because scripts read it as a verdict on the device. */
    public static final int FAILED = 1;

    public static final int WRONG_USE = 2;

    /** Nothing failed, but something stayed open or could not be done. */
    public static final int OPEN = 3;

    private ExitCode() {}

    /** No results at all prove nothing, so they count as open. */
    public static int of(List<ResultLine> results) {
        List<Verdict> verdicts = results.stream().map(ResultLine::verdict).toList();
        if (verdicts.contains(Verdict.FAIL)) {
            return FAILED;
        }
        return !verdicts.isEmpty()
                        && List.of(Verdict.PASS, Verdict.NOT_APPLICABLE).containsAll(verdicts)
                ? OK
                : OPEN;
    }
}
