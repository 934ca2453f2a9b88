package dev.busproof.agent.driver;

import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Lets one thread wait for the answer to its request, which another thread receives. */
final class Answers {
    private volatile Consumer<KnxIpFrame> waiting = frame -> {};

    void offer(KnxIpFrame frame) {
        waiting.accept(frame);
    }

    <T extends KnxIpFrame> Optional<T> to(Runnable request, Class<T> kind, Predicate<T> fits, Duration timeout) {
        var answer = new ArrayBlockingQueue<T>(1);
        waiting = frame -> Optional.of(frame)
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(fits)
                .ifPresent(answer::offer);
        request.run();
        try {
            return Optional.ofNullable(answer.poll(timeout.toNanos(), TimeUnit.NANOSECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RigFailure("The run was interrupted.", e);
        }
    }
}
