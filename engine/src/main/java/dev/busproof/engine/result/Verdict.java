package dev.busproof.engine.result;

import dev.busproof.engine.Ids;

/** The outcome of a case, after ISO 9646. */
public enum Verdict {
    /** The device was seen to do what the clause demands. */
    PASS,
    /** The device was seen to break the clause. */
    FAIL,
    /** The clause was not put to the test, because the preparation did not succeed. */
    INCONCLUSIVE,
    /** The rig or Busproof failed. */
    ERROR,
    /** The declaration excludes the case. */
    NOT_APPLICABLE,
    /** The rig cannot or may not run the case, or the run ended first. */
    NOT_RUN;

    public String id() {
        return Ids.of(this);
    }
}
