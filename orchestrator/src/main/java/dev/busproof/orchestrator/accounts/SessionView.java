package dev.busproof.orchestrator.accounts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record SessionView(
        String user,
        Role role,

        @Schema(description = "Null for a user who sees all labs.") @Nullable
        String lab) {
    static SessionView of(Caller caller) {
        return new SessionView(caller.name(), caller.role(), caller.scope().lab());
    }
}
