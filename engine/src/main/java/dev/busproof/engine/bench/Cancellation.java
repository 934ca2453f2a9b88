package dev.busproof.engine.bench;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Lets another thread end a run. The running case stops at its next step or within a second, and is cleaned up. */
public final class Cancellation {
    private final CompletableFuture<String> reason = new CompletableFuture<>();

    /** @param sentence the reason that the cases which are not run will give; the first request's counts */
    public void request(String sentence) {
        reason.complete(sentence);
    }

    public Optional<String> reason() {
        return reason.isDone() ? Optional.of(reason.join()) : Optional.empty();
    }

    /** Runs the action on the requesting thread, or at once if the request has been made. */
    public void whenRequested(Runnable action) {
        var unused = reason.thenRun(action);
    }
}
