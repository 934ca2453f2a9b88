package dev.busproof.orchestrator.measuring;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.engine.measure.DecisionRule;

public enum DecisionRuleId {
    @JsonProperty("guard-band")
    GUARD_BAND,
    @JsonProperty("simple")
    SIMPLE;

    public DecisionRule rule() {
        return DecisionRule.valueOf(name());
    }
}
