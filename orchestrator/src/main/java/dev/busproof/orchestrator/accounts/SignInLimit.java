package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Limits failed sign-ins by address, and by address and name, so that nobody can lock a user out from elsewhere. The
 * count is in the database, so neither a restart nor a second orchestrator gives further tries.
 */
@ApplicationScoped
class SignInLimit implements PanacheRepositoryBase<SignInFailure, UUID> {
    private static final int PER_NAME = 5;
    private static final int PER_ADDRESS = 30;
    private static final Duration WINDOW = Duration.ofMinutes(5);

    /** An attempt counts as failed while it runs, or a burst of them would all get through. */
    <T> Optional<T> attempt(String address, String name, Supplier<Optional<T>> check) {
        UUID failure = begin(address, name);
        Optional<T> outcome = check.get();
        if (outcome.isPresent()) {
            forgive(failure);
        }
        return outcome;
    }

    @Transactional
    UUID begin(String address, String name) {
        getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtext('sign-in'))")
                .getSingleResult();
        Instant now = Instant.now();
        delete("endsAt <= ?1", now);
        List<SignInFailure> fromAddress = list("address", Sort.descending("endsAt"), address);
        refuseFrom(
                PER_NAME,
                fromAddress.stream().filter(failure -> failure.isFor(name)).toList(),
                now);
        refuseFrom(PER_ADDRESS, fromAddress, now);
        var failure = new SignInFailure(address, name, now.plus(WINDOW));
        persist(failure);
        return failure.id();
    }

    @Transactional
    void forgive(UUID failure) {
        delete("id", failure);
    }

    private static void refuseFrom(int limit, List<SignInFailure> newestFirst, Instant now) {
        if (newestFirst.size() >= limit) {
            Duration wait =
                    Duration.between(now, newestFirst.get(limit - 1).endsAt()).plusMillis(999);
            long minutes = wait.plusSeconds(59).toMinutes();
            throw ProblemException.tooManyRequests(
                    "Too many sign-ins failed. Try again in " + (minutes == 1 ? "a minute." : minutes + " minutes."),
                    wait);
        }
    }
}
