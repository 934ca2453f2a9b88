package dev.busproof.agent.driver.bus;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Lets the run's thread wait for the reply to its request, which the port's thread receives. */
public final class Replies<T> {
    private final Supervision supervision;
    private final int attempts;
    private final Duration timeout;
    private volatile Consumer<T> waiting = unasked -> {};

    public Replies(Supervision supervision, int attempts, Duration timeout) {
        this.supervision = supervision;
        this.attempts = attempts;
        this.timeout = timeout;
    }

    public void offer(T received) {
        waiting.accept(received);
    }

    /**
     * Repeats the request while no reply comes.
     *
     * @param reading gives what is wanted from the reply, and nothing for anything else
     */
    public <R> Optional<R> to(Runnable request, Function<T, Optional<R>> reading) {
        var replies = new ArrayDeque<R>();
        waiting = received -> reading.apply(received).ifPresent(reply -> supervision.signal(() -> replies.add(reply)));
        try {
            for (int attempt = 0; attempt < attempts; attempt++) {
                supervision.requireUnbroken();
                request.run();
                if (supervision.await(() -> !replies.isEmpty(), timeout)) {
                    return Optional.of(replies.element());
                }
            }
            return Optional.empty();
        } finally {
            waiting = unasked -> {};
        }
    }
}
