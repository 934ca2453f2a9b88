package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.database.LabScope;
import java.security.Principal;
import java.util.UUID;

/** @param secretHash identifies the session or API token with which the caller came */
public record Caller(UUID account, String name, Role role, LabScope scope, String secretHash) implements Principal {
    @Override
    public String getName() {
        return name;
    }
}
