package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

@ApplicationScoped
class Sessions implements PanacheRepositoryBase<BrowserSession, String> {
    static final Duration LIFETIME = Duration.ofDays(7);

    private final Accounts accounts;
    private final SignInLimit limit;

    record Opened(String secret, Caller caller) {}

    Sessions(Accounts accounts, SignInLimit limit) {
        this.accounts = accounts;
        this.limit = limit;
    }

    Opened open(SignInRequest request, String address) {
        Account account = limit.attempt(
                        address, request.user(), () -> accounts.authenticate(request.user(), request.password()))
                .orElseThrow(() -> ProblemException.unauthorized("The user name or the password is wrong."));
        return store(account);
    }

    @Transactional
    Opened store(Account account) {
        delete("expiresAt < ?1", Instant.now());
        String secret = Secrets.generate();
        var session =
                new BrowserSession(Secrets.hash(secret), account, Instant.now().plus(LIFETIME));
        persist(session);
        return new Opened(secret, session.caller());
    }

    @Transactional
    void close(Caller caller) {
        deleteById(caller.secretHash());
    }

    @Transactional
    Optional<Caller> callerOf(String secretHash) {
        return find("secretHash = ?1 and expiresAt > ?2", secretHash, Instant.now())
                .firstResultOptional()
                .map(BrowserSession::caller);
    }
}
