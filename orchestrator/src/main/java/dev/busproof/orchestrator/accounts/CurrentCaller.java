package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;

/** The caller of the request that is being served. */
@Singleton
public class CurrentCaller {
    private final SecurityIdentity identity;

    CurrentCaller(SecurityIdentity identity) {
        this.identity = identity;
    }

    public Caller get() {
        if (identity.getPrincipal() instanceof Caller caller) {
            return caller;
        }
        throw ProblemException.unauthorized(CredentialMechanism.CHALLENGE);
    }

    public LabScope scope() {
        return get().scope();
    }
}
