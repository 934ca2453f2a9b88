package dev.busproof.orchestrator.compare.traces;

import java.util.Optional;
import java.util.Set;

/** Turns the telegrams of one trace, given in order, into what is compared. */
interface TraceReader {
    /** Empty for a telegram that is left out. */
    Optional<Gist> read(Opened opened);

    /** What it has ignored so far. */
    Set<Allowance> allowances();
}
