package dev.busproof.orchestrator.people;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Accounts;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.accounts.Secrets;
import dev.busproof.orchestrator.accounts.Sessions;
import dev.busproof.orchestrator.accounts.WayIn;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

@ApplicationScoped
public class Invitations implements PanacheRepositoryBase<Invitation, UUID> {
    private static final Duration LIFETIME = Duration.ofDays(7);
    private static final String USABLE = "secretHash = ?1 and expiresAt > ?2";

    private final Accounts accounts;
    private final Sessions sessions;
    private final Audit audit;

    Invitations(Accounts accounts, Sessions sessions, Audit audit) {
        this.accounts = accounts;
        this.sessions = sessions;
        this.audit = audit;
    }

    /** Replaces an earlier link of the account. */
    IssuedInvitation issue(Caller caller, Account account) {
        withdraw(account);
        String secret = Secrets.generate();
        Instant end = Instant.now().plus(LIFETIME);
        persist(new Invitation(account.id(), Secrets.hash(secret), caller.account(), end));
        return new IssuedInvitation(PersonView.of(account, end), secret, end);
    }

    void withdraw(Account account) {
        delete("accountId", account.id());
    }

    void withdrawIssued(@Observes StoppedManaging issuer) {
        delete("issuedBy", issuer.account());
    }

    Map<UUID, Instant> expiries(List<Account> of) {
        return list("accountId in ?1", of.stream().map(Account::id).toList()).stream()
                .collect(Collectors.toMap(Invitation::account, Invitation::expiresAt));
    }

    @Transactional
    public InvitationView describe(String secret) {
        Invitation invitation = usable(secret);
        Account account = accounts.findById(invitation.account());
        return new InvitationView(
                account.name(), account.fullName(), account.role(), account.lab(), invitation.expiresAt());
    }

    /** Uses the link up. Whoever was signed in to the account before is signed out. */
    @Transactional
    public Sessions.Opened accept(String secret, WayIn way, String address) {
        Account account = accounts.lock(usable(secret).account());
        if (delete(USABLE, Secrets.hash(secret), Instant.now()) == 0) {
            throw unusable();
        }
        if (way instanceof WayIn.Identity identity) {
            requireUnused(identity, account);
        }
        account.signInWith(way);
        sessions.endAll(account);
        String choice = way instanceof WayIn.Identity ? "sign in through the identity provider" : "set a password";
        audit.record(account.name(), account.lab(), "invitation.accept", "Used a link to " + choice + ".");
        return sessions.open(account, address);
    }

    private void requireUnused(WayIn.Identity identity, Account account) {
        accounts.knownAs(identity)
                .filter(other -> !other.id().equals(account.id()))
                .ifPresent(other -> {
                    throw ProblemException.conflict("At the identity provider you are " + other.name()
                            + " already. Open the link again, and choose a password for " + account.name() + ".");
                });
    }

    private Invitation usable(String secret) {
        return find(USABLE, Secrets.hash(secret), Instant.now())
                .firstResultOptional()
                .orElseThrow(Invitations::unusable);
    }

    private static ProblemException unusable() {
        return ProblemException.notFound(
                "This link is incomplete, was used or replaced, or has expired. Ask for a new one.");
    }
}
