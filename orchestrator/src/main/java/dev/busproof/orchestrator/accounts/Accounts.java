package dev.busproof.orchestrator.accounts;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.elytron.security.common.BcryptUtil;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Accounts implements PanacheRepositoryBase<Account, UUID> {
    private static final int MIN_PASSWORD_BYTES = 12;

    /** Bcrypt reads no further. */
    private static final int MAX_PASSWORD_BYTES = 72;

    @Transactional
    @CanIgnoreReturnValue
    public Account create(String name, String password, Role role, @Nullable String lab) {
        int length = password.getBytes(StandardCharsets.UTF_8).length;
        if (length < MIN_PASSWORD_BYTES || length > MAX_PASSWORD_BYTES) {
            throw ProblemException.invalid(
                    "password",
                    "The password of " + name + " must have " + MIN_PASSWORD_BYTES + " to " + MAX_PASSWORD_BYTES
                            + " bytes.");
        }
        var account = new Account(name, BcryptUtil.bcryptHash(password), role, lab);
        persist(account);
        return account;
    }

    /** The customers of a lab who are not disabled, by name. */
    @Transactional
    public List<Account> customersOf(String lab) {
        return list("labId = ?1 and role = ?2 and disabledAt is null", Sort.by("name"), lab, Role.CUSTOMER);
    }

    @Transactional
    Optional<Account> named(String name) {
        return find("name", name).firstResultOptional();
    }

    Optional<Account> authenticate(String name, String password) {
        Optional<Account> account = named(name);
        if (account.isEmpty()) {
            // Takes as long as a wrong password, so that the time does not tell which names exist.
            BcryptUtil.bcryptHash(name);
        }
        return account.filter(known -> !password.isEmpty() && BcryptUtil.matches(password, known.passwordHash()));
    }
}
