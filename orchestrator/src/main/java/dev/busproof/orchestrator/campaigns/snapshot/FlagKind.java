package dev.busproof.orchestrator.campaigns.snapshot;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.protocol.Verdict;

/** What a reviewer should know of an attempt. */
public enum FlagKind {
    @JsonProperty("simulated")
    SIMULATED,
    @JsonProperty("parameters")
    PARAMETERS,
    @JsonProperty("later-editions")
    LATER_EDITIONS,
    @JsonProperty("remark")
    REMARK,
    @JsonProperty("calibration")
    CALIBRATION,
    @JsonProperty("stand-in-bus")
    STAND_IN_BUS,
    @JsonProperty("declaration")
    DECLARATION,
    @JsonProperty("incomplete")
    INCOMPLETE,
    /** Of the same specimen and firmware, but with another declaration or catalog than the campaign fixed. */
    @JsonProperty("other-terms")
    OTHER_TERMS;

    /** What weakens a pass does not excuse a fail, or a lab could try out cases at no risk. */
    public boolean setsAside(Verdict verdict) {
        return switch (this) {
            case OTHER_TERMS -> true;
            case STAND_IN_BUS, DECLARATION, INCOMPLETE -> verdict == Verdict.PASS || verdict == Verdict.NOT_APPLICABLE;
            case SIMULATED, PARAMETERS, LATER_EDITIONS, REMARK, CALIBRATION -> false;
        };
    }
}
