package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class ApiTokens implements PanacheRepositoryBase<ApiToken, UUID> {
    private static final int MAX_PER_USER = 100;
    private static final int DEFAULT_DAYS = 90;
    private static final String NOT_REVOKED = "account.id = ?1 and revokedAt is null";

    private final Accounts accounts;
    private final Audit audit;

    ApiTokens(Accounts accounts, Audit audit) {
        this.accounts = accounts;
        this.audit = audit;
    }

    /** Expired tokens are listed until they are revoked, since they explain why a script stopped working. */
    @Transactional
    TokenList list(Caller caller) {
        return new TokenList(list(NOT_REVOKED, Sort.by("createdAt"), caller.account()).stream()
                .map(ApiToken::view)
                .toList());
    }

    @Transactional
    CreatedToken create(Caller caller, TokenRequest request) {
        Account account = accounts.lock(caller.account());
        if (account.isDisabled()) {
            throw ProblemException.unauthorized(CredentialMechanism.CHALLENGE);
        }
        if (count(NOT_REVOKED, account.id()) >= MAX_PER_USER) {
            throw ProblemException.conflict("You have " + MAX_PER_USER + " API tokens. Revoke one first.");
        }
        String secret = "bp_" + Secrets.generate();
        Instant expiry = expiry(caller, Objects.requireNonNullElse(request.expiresInDays(), DEFAULT_DAYS));
        var token = new ApiToken(account, request.name(), Secrets.hash(secret), expiry);
        persistAndFlush(token);
        audit.record(caller, account.lab(), "token.create", "Created the API token '" + request.name() + "'.");
        return new CreatedToken(token.view().id(), request.name(), token.view().createdAt(), expiry, secret);
    }

    /** A token cannot make one that outlives it, or whoever held one could go on for ever. */
    private Instant expiry(Caller caller, int days) {
        Instant wanted = Instant.now().plus(Duration.ofDays(days));
        return find("secretHash", caller.secretHash())
                .firstResultOptional()
                .map(parent -> parent.view().expiresAt())
                .filter(wanted::isAfter)
                .orElse(wanted);
    }

    /** Takes the configured secret in place of the one that was configured before. One that was revoked stays so. */
    void adopt(Account account, String name, String secret) {
        if (count("secretHash", Secrets.hash(secret)) == 0) {
            list(NOT_REVOKED + " and expiresAt is null", account.id()).forEach(ApiToken::revoke);
            persist(new ApiToken(account, name, Secrets.hash(secret), null));
        }
    }

    /** Whether the caller came with the token in the installation's configuration. */
    public boolean isConfigured(Caller caller) {
        return count("secretHash = ?1 and expiresAt is null", caller.secretHash()) > 0;
    }

    @Transactional
    void revoke(Caller caller, UUID id) {
        ApiToken token = find(NOT_REVOKED + " and id = ?2", caller.account(), id)
                .firstResultOptional()
                .orElseThrow(() -> ProblemException.notFound("You have no API token " + id + "."));
        token.revoke();
        audit.record(
                caller,
                caller.scope().lab(),
                "token.revoke",
                "Revoked the API token '" + token.view().name() + "'.");
    }

    public void revokeAll(Account account) {
        list(NOT_REVOKED, account.id()).forEach(ApiToken::revoke);
    }

    @Transactional
    Optional<Caller> callerOf(String secretHash) {
        Instant now = Instant.now();
        return find(
                        "secretHash = ?1 and revokedAt is null and (expiresAt is null or expiresAt > ?2)"
                                + " and account.disabledAt is null",
                        secretHash,
                        now)
                .firstResultOptional()
                .map(token -> token.use(now));
    }
}
