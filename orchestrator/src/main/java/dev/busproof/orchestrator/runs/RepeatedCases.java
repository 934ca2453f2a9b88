package dev.busproof.orchestrator.runs;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.protocol.Verdict;

public enum RepeatedCases {
    @JsonProperty("all")
    ALL,
    @JsonProperty("failed")
    FAILED,
    /** Those that neither passed nor were excluded by the declaration. */
    @JsonProperty("not-passed")
    NOT_PASSED;

    boolean include(Verdict verdict) {
        return switch (this) {
            case ALL -> true;
            case FAILED -> verdict == Verdict.FAIL;
            case NOT_PASSED -> verdict != Verdict.PASS && verdict != Verdict.NOT_APPLICABLE;
        };
    }
}
