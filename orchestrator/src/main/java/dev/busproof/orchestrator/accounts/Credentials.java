package dev.busproof.orchestrator.accounts;

import jakarta.inject.Singleton;
import java.util.Optional;

/** Finds the caller behind an API token or a session cookie. */
@Singleton
public class Credentials {
    private final ApiTokens tokens;
    private final Sessions sessions;

    Credentials(ApiTokens tokens, Sessions sessions) {
        this.tokens = tokens;
        this.sessions = sessions;
    }

    /** For connections that outlast a sign-out or a revocation. */
    public boolean stillHold(Caller caller) {
        return sessions.callerOf(caller.secretHash())
                .or(() -> tokens.callerOf(caller.secretHash()))
                .equals(Optional.of(caller));
    }

    Optional<Caller> ofToken(String secret) {
        return tokens.callerOf(Secrets.hash(secret));
    }

    Optional<Caller> ofSession(String secret) {
        return sessions.callerOf(Secrets.hash(secret));
    }
}
