package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
class ApiTokens implements PanacheRepositoryBase<ApiToken, UUID> {
    private static final int MAX_PER_USER = 100;
    private static final String IN_USE = "account.id = ?1 and revokedAt is null";

    @Transactional
    TokenList list(Caller caller) {
        return new TokenList(list(IN_USE, Sort.by("createdAt"), caller.account()).stream()
                .map(token -> new TokenView(token.id(), token.name(), token.createdAt()))
                .toList());
    }

    @Transactional
    CreatedToken create(Caller caller, String name) {
        if (count(IN_USE, caller.account()) >= MAX_PER_USER) {
            throw ProblemException.conflict("You have " + MAX_PER_USER + " API tokens. Revoke one first.");
        }
        String secret = "bp_" + Secrets.generate();
        var token = new ApiToken(
                getEntityManager().getReference(Account.class, caller.account()), name, Secrets.hash(secret));
        persistAndFlush(token);
        return new CreatedToken(token.id(), token.name(), token.createdAt(), secret);
    }

    /** Takes a secret that was made elsewhere. One that was revoked stays revoked. */
    void adopt(Account account, String name, String secret) {
        if (count("secretHash", Secrets.hash(secret)) == 0) {
            persist(new ApiToken(account, name, Secrets.hash(secret)));
        }
    }

    @Transactional
    void revoke(Caller caller, UUID id) {
        find(IN_USE + " and id = ?2", caller.account(), id)
                .firstResultOptional()
                .orElseThrow(() -> ProblemException.notFound("You have no API token " + id + "."))
                .revoke();
    }

    @Transactional
    Optional<Caller> callerOf(String secretHash) {
        return find("secretHash = ?1 and revokedAt is null", secretHash)
                .firstResultOptional()
                .map(ApiToken::caller);
    }
}
