package dev.busproof.protocol;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The outcome of a case, after ISO 9646. */
public enum Verdict {
    @JsonProperty("pass")
    PASS,
    @JsonProperty("fail")
    FAIL,
    @JsonProperty("inconclusive")
    INCONCLUSIVE,
    @JsonProperty("error")
    ERROR,
    @JsonProperty("not-applicable")
    NOT_APPLICABLE,
    @JsonProperty("not-run")
    NOT_RUN
}
