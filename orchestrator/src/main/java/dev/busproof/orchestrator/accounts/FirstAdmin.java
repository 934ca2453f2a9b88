package dev.busproof.orchestrator.accounts;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes the user {@code admin} at the first start, and gives it the configured API token. */
@Singleton
class FirstAdmin {

    private static final Pattern TOKEN = Pattern.compile("[\\w.~+/=-]{32,200}");

    private final Accounts accounts;
    private final ApiTokens tokens;
    private final Optional<String> password;
    private final Optional<String> token;

    FirstAdmin(
            Accounts accounts,
            ApiTokens tokens,
            @ConfigProperty(name = "busproof.admin.password") Optional<String> password,
            @ConfigProperty(name = "busproof.admin.token") Optional<String> token) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.password = password;
        this.token = token;
    }

    @Transactional
    void ensure(@Observes StartupEvent event) {
        if (token.isPresent() && !TOKEN.matcher(token.get()).matches()) {
            throw new IllegalStateException("BUSPROOF_ADMIN_TOKEN must have 32 to 200 URL-safe characters.");
        }
        // Two orchestrators may start at once.
        accounts.getEntityManager()
                .createNativeQuery("lock table account in share row exclusive mode")
                .executeUpdate();
        Account admin = accounts.named(Account.FIRST_ADMIN).orElseGet(this::create);
        token.ifPresent(secret -> tokens.adopt(admin, "Installation", secret));
    }

    private Account create() {
        String first =
                password.orElseThrow(() -> new IllegalStateException("The first start needs BUSPROOF_ADMIN_PASSWORD."));
        return accounts.create(Account.FIRST_ADMIN, first, Role.ADMIN, null);
    }
}
