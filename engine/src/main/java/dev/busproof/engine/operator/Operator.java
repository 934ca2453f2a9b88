package dev.busproof.engine.operator;

import java.util.concurrent.CompletableFuture;

/** The person at the rig. */
@FunctionalInterface
public interface Operator {
    Operator NOBODY = prompt -> CompletableFuture.completedFuture(new Answer.None("Nobody is there to answer."));

    /**
     * Puts the question and returns at once, because the case must go on serving the device. The operator's side
     * decides when nobody has answered. The engine cancels the future when it no longer wants an answer.
     */
    CompletableFuture<Answer> ask(Prompt prompt);
}
