package dev.busproof.orchestrator.accounts;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Accounts implements PanacheRepositoryBase<Account, UUID> {
    @Transactional
    @CanIgnoreReturnValue
    public Account create(String name, String password, Role role, @Nullable String lab) {
        var account = new Account(name, "", role, lab);
        account.signInWith(WayIn.Password.of("password", password));
        persist(account);
        return account;
    }

    /** The customers of a lab who are not disabled, by name. */
    @Transactional
    public List<Account> customersOf(String lab) {
        return list("labId = ?1 and role = ?2 and disabledAt is null", Sort.by("name"), lab, Role.CUSTOMER);
    }

    @Transactional
    public Optional<Account> named(String name) {
        return find("name", name).firstResultOptional();
    }

    @Transactional
    public Optional<Account> knownAs(WayIn.Identity identity) {
        return find("providerIssuer = ?1 and providerSubject = ?2", identity.issuer(), identity.subject())
                .firstResultOptional();
    }

    /** The account as it is now, which nobody else can change until the transaction ends. */
    public Account lock(UUID id) {
        Account account = findById(id);
        getEntityManager().flush();
        getEntityManager().refresh(account, LockModeType.PESSIMISTIC_WRITE);
        return account;
    }
}
