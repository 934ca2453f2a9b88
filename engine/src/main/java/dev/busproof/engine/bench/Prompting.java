package dev.busproof.engine.bench;

import dev.busproof.engine.operator.Answer;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.operator.Prompt;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Has the operator do something, and keeps the case's ports served in the meantime. */
final class Prompting {
    private static final String DONE = "Done";
    private static final List<String> CHOICES = List.of(DONE, "Cannot be done");
    private static final Duration SLICE = Duration.ofMillis(100);

    private final CaseContext context;

    Prompting(CaseContext context) {
        this.context = context;
    }

    void instruct(Handling handling, String text, Runnable meanwhile) {
        offer(handling, text, meanwhile).ifPresent(reason -> {
            throw new CaseEnd(CaseEnd.Cause.NOT_CARRIED_OUT, reason, null);
        });
    }

    /** Gives the reason if it was not done. */
    Optional<String> offer(Handling handling, String text, Runnable meanwhile) {
        OpenRig rig = context.run.rig();
        Answer answer = rig.needsPerson() ? ask(text, meanwhile) : bySimulation(handling);
        if (answer instanceof Answer.None none) {
            return Optional.of(none.reason() + " The prompt was: " + text);
        }
        var given = (Answer.Given) answer;
        boolean done = given.choice().equals(DONE);
        context.journal.add(new Check(text, DONE, given.choice() + ", by " + given.by(), done, null, null), false);
        if (!done) {
            return Optional.of(given.by() + " says that this cannot be done: " + text);
        }
        rig.simulate(handling);
        return Optional.empty();
    }

    private static Answer bySimulation(Handling handling) {
        return handling == Handling.UNKNOWN
                ? new Answer.None("A simulated rig cannot do this by itself.")
                : new Answer.Given(DONE, "the simulated rig");
    }

    private Answer ask(String text, Runnable meanwhile) {
        CompletableFuture<Answer> answer =
                context.run.operator().ask(new Prompt(context.testCase.id(), context.journal.step(), text, CHOICES));
        try {
            while (!answer.isDone()) {
                context.traffic.stopIfAskedTo();
                if (!context.run.rig().followsWallClock()) {
                    holdClock(answer);
                } else {
                    context.traffic.awaitUntil(answer::isDone, SLICE);
                    meanwhile.run();
                }
            }
            return answer.join();
        } finally {
            answer.cancel(false);
        }
    }

    /** Simulated time stands still while a person thinks, so that one seed still gives one trace. */
    private static void holdClock(CompletableFuture<Answer> answer) {
        try {
            answer.get(SLICE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException e) {
            // The caller looks at the future again.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RigFailure("The run was interrupted.", e);
        }
    }
}
