package dev.busproof.orchestrator.campaigns.snapshot;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

public enum Conclusion {
    @JsonProperty("conforms")
    CONFORMS,
    @JsonProperty("conforms-with-waivers")
    CONFORMS_WITH_WAIVERS,
    @JsonProperty("does-not-conform")
    DOES_NOT_CONFORM,
    /** A case is open or contested, or none was put to the test. No approved campaign is. */
    @JsonProperty("undecided")
    UNDECIDED;

    public static Conclusion of(List<CampaignCase> cases) {
        Set<Standing> found = cases.stream().map(CampaignCase::standing).collect(Collectors.toSet());
        if (found.contains(Standing.OPEN) || found.contains(Standing.CONTESTED)) {
            return UNDECIDED;
        }
        if (found.contains(Standing.FAILED)) {
            return DOES_NOT_CONFORM;
        }
        if (!found.contains(Standing.PASSED)) {
            return UNDECIDED;
        }
        return found.contains(Standing.WAIVED) ? CONFORMS_WITH_WAIVERS : CONFORMS;
    }
}
