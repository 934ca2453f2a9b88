package dev.busproof.agent.driver.bus;

import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Whether an open interface still works. The first failure is final, and ends every wait for that interface. Reasons
 * are given as the rest of a sentence that starts with the interface's name.
 */
public final class Supervision {
    private final String name;
    private final Consumer<String> onFailure;
    private @Nullable String failure;
    private boolean inService;

    /** @param onFailure told the whole sentence, once */
    public Supervision(String name, Consumer<String> onFailure) {
        this.name = name;
        this.onFailure = onFailure;
    }

    public synchronized void enterService() {
        inService = true;
    }

    /** For a restart or a loss, which harms nothing while the interface is still being set up. */
    public synchronized void disturbed(String reason) {
        if (inService) {
            broken(reason);
        }
    }

    public synchronized void broken(String reason) {
        if (failure == null) {
            failure = sentence(reason);
            onFailure.accept(failure);
            notifyAll();
        }
    }

    /** Marks the interface as broken, and gives the first failure to be thrown. */
    public synchronized RigFailure fail(String reason) {
        broken(reason);
        return new RigFailure(Objects.requireNonNull(failure));
    }

    /** For a request that the interface cannot serve, although it works. */
    public RigFailure refusal(String reason) {
        return new RigFailure(sentence(reason));
    }

    public synchronized void requireUnbroken() {
        if (failure != null) {
            throw new RigFailure(failure);
        }
    }

    /** Makes a change that some thread may be waiting for. */
    public synchronized void signal(Runnable change) {
        change.run();
        notifyAll();
    }

    /**
     * @return false if the time ran out
     * @throws RigFailure if the interface is broken, or breaks meanwhile
     */
    public synchronized boolean await(BooleanSupplier condition, Duration timeout) {
        long deadline = System.nanoTime() + timeout.toNanos();
        try {
            while (failure == null && !condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RigFailure("The run was interrupted.", e);
        }
        requireUnbroken();
        return condition.getAsBoolean();
    }

    private String sentence(String reason) {
        return name + " " + reason + ".";
    }

    /** For a frame that interfaces of this kind cannot send. */
    public BeyondEquipment limit(String reason) {
        return new BeyondEquipment(sentence(reason));
    }
}
