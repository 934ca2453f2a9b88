package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Locale;
import java.util.Optional;

/** Signs in with a password, and changes one. Hashing is slow, so it happens outside of transactions. */
@ApplicationScoped
class Passwords {
    /** Checked where there is no password, so that the time of a refusal does not tell which names exist. */
    private final WayIn.Password decoy = WayIn.Password.of("password", Secrets.generate());

    private final Accounts accounts;
    private final Sessions sessions;
    private final SignInLimit limit;
    private final Audit audit;

    Passwords(Accounts accounts, Sessions sessions, SignInLimit limit, Audit audit) {
        this.accounts = accounts;
        this.sessions = sessions;
        this.limit = limit;
        this.audit = audit;
    }

    Sessions.Opened signIn(SignInRequest request, String address) {
        String name = request.user().strip().toLowerCase(Locale.ROOT);
        Account account = verify(name, request.password(), address)
                .orElseThrow(() -> ProblemException.unauthorized("The user name or the password is wrong."));
        return sessions.open(account, address);
    }

    void change(Caller caller, PasswordRequest request, String address) {
        WayIn.Password next = WayIn.Password.of("newPassword", request.newPassword());
        Account verified =
                verify(caller.name(), request.currentPassword(), address).orElseThrow(Passwords::notTheCurrentOne);
        replace(caller, verified, next);
    }

    @Transactional
    void replace(Caller caller, Account verified, WayIn.Password next) {
        Account account = accounts.lock(caller.account());
        if (!account.wayIn().equals(verified.wayIn())) {
            throw notTheCurrentOne();
        }
        account.signInWith(next);
        sessions.endOthers(caller);
        audit.record(caller, account.lab(), "password.change", "Changed their password.");
    }

    private Optional<Account> verify(String name, String password, String address) {
        return limit.attempt(address, name, () -> {
            Optional<Account> account = accounts.named(name);
            WayIn.Password stored =
                    account.flatMap(Account::wayIn).orElse(decoy) instanceof WayIn.Password own ? own : decoy;
            if (stored.matches(password)) {
                return account;
            }
            account.ifPresent(known -> noteRefusal(known, address));
            return Optional.empty();
        });
    }

    @Transactional
    void noteRefusal(Account account, String address) {
        audit.record(account.name(), account.lab(), "session.refuse", "A wrong password came from " + address + ".");
    }

    private static ProblemException notTheCurrentOne() {
        return ProblemException.invalid("currentPassword", "This is not your current password.");
    }
}
