package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.database.LabScope;
import java.security.Principal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param secretHash identifies the session or API token with which the caller came
 * @param token the name of that API token, or null for a session
 */
public record Caller(
        UUID account,
        String name,
        Role role,
        LabScope scope,
        String secretHash,
        @Nullable String token) implements Principal {
    @Override
    public String getName() {
        return name;
    }
}
