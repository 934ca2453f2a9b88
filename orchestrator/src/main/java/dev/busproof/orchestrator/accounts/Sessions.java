package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

@ApplicationScoped
public class Sessions implements PanacheRepositoryBase<BrowserSession, String> {
    static final Duration LIFETIME = Duration.ofDays(7);

    private final Accounts accounts;
    private final Audit audit;

    public record Opened(String secret, Caller caller) {}

    Sessions(Accounts accounts, Audit audit) {
        this.accounts = accounts;
        this.audit = audit;
    }

    /** @param verified the account as it was when its password or identity was checked */
    @Transactional
    public Opened open(Account verified, String address) {
        Optional<WayIn> way = verified.wayIn();
        Account account = accounts.lock(verified.id());
        if (account.isDisabled()) {
            throw ProblemException.forbidden("The user " + account.name() + " is disabled.");
        }
        if (!account.wayIn().equals(way)) {
            throw ProblemException.unauthorized("The way to sign in was changed just now. Try again.");
        }
        delete("account.id = ?1 and expiresAt < ?2", account.id(), Instant.now());
        String secret = Secrets.generate();
        var session =
                new BrowserSession(Secrets.hash(secret), account, Instant.now().plus(LIFETIME));
        persist(session);
        account.noteSignIn();
        String how = way.orElseThrow() instanceof WayIn.Identity ? "through the identity provider" : "with a password";
        audit.record(session.caller(), account.lab(), "session.open", "Signed in " + how + " from " + address + ".");
        return new Opened(secret, session.caller());
    }

    @Transactional
    void close(Caller caller) {
        if (deleteById(caller.secretHash())) {
            audit.record(caller, caller.scope().lab(), "session.close", "Signed out.");
        }
    }

    public void endAll(Account account) {
        delete("account.id", account.id());
    }

    void endOthers(Caller caller) {
        delete("account.id = ?1 and secretHash <> ?2", caller.account(), caller.secretHash());
    }

    @Transactional
    Optional<Caller> callerOf(String secretHash) {
        return find("secretHash = ?1 and expiresAt > ?2 and account.disabledAt is null", secretHash, Instant.now())
                .firstResultOptional()
                .map(BrowserSession::caller);
    }
}
