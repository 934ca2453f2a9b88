package dev.busproof.engine.cases;

import dev.busproof.engine.Ids;

/** How much of a case is done by people. */
public enum Mode {
    AUTO,
    ASSISTED,
    MEASURE,
    INSPECT;

    public String id() {
        return Ids.of(this);
    }
}
