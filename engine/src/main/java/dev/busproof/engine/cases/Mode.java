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

    /** Whether a case of this mode can be done on a sheet, without a rig. */
    public boolean takesSheet() {
        return this == MEASURE || this == INSPECT;
    }
}
