package dev.busproof.orchestrator.accounts;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Limits failed sign-ins by address, and by address and name, so that nobody can lock a user out from elsewhere. */
@Singleton
class SignInLimit {
    private static final int PER_NAME = 5;
    private static final int PER_ADDRESS = 30;
    private static final Duration WINDOW = Duration.ofMinutes(5);

    private final LoadingCache<List<String>, AtomicInteger> failures =
            Caffeine.newBuilder().expireAfterWrite(WINDOW).maximumSize(100_000).build(key -> new AtomicInteger());

    /** An attempt counts as failed while it runs, or a burst of them would all get through. */
    <T> Optional<T> attempt(String address, String name, Supplier<Optional<T>> check) {
        AtomicInteger byAddress = failures.get(List.of(address));
        AtomicInteger byName = failures.get(List.of(address, name));
        int fromAddress = byAddress.incrementAndGet();
        int forName = byName.incrementAndGet();
        boolean failed = false;
        try {
            if (fromAddress > PER_ADDRESS || forName > PER_NAME) {
                throw ProblemException.tooManyRequests(
                        "Too many sign-ins failed. Try again in " + WINDOW.toMinutes() + " minutes.", WINDOW);
            }
            Optional<T> outcome = check.get();
            failed = outcome.isEmpty();
            return outcome;
        } finally {
            if (!failed) {
                byAddress.decrementAndGet();
                byName.decrementAndGet();
            }
        }
    }
}
