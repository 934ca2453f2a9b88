package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.protocol.Check;
import org.jspecify.annotations.Nullable;

public record StoredCheck(
        String subject,
        String expected,
        String received,
        boolean passed,
        @Nullable Long telegram,
        @Nullable String field) {
    static StoredCheck of(Check check) {
        return new StoredCheck(
                check.subject(), check.expected(), check.received(), check.passed(), check.telegram(), check.field());
    }
}
