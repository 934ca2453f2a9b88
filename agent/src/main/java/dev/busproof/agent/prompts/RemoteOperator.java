package dev.busproof.agent.prompts;

import dev.busproof.engine.Durations;
import dev.busproof.engine.operator.Answer;
import dev.busproof.engine.operator.Operator;
import dev.busproof.engine.operator.Prompt;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.PromptOutcome;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts the prompts of one attempt to whoever has the dashboard open. The time-out is kept here, so that a run goes on
 * even while the link is down.
 */
public final class RemoteOperator implements Operator {
    private final Duration timeout;
    private final Map<Integer, Open> open = new HashMap<>();
    private final Consumer<Progress> events;
    private int lastNumber;
    private @Nullable String absence;

    private record Open(Prompt prompt, CompletableFuture<Answer> answer) {}

    /**
     * @param timeout zero for a run that nobody attends
     * @param events called before the case learns of an outcome, so that no event follows the run's last
     */
    public RemoteOperator(Duration timeout, Consumer<Progress> events) {
        this.timeout = timeout;
        this.events = events;
        this.absence = timeout.isZero() ? "Nobody attends this run." : null;
    }

    @Override
    public synchronized CompletableFuture<Answer> ask(Prompt prompt) {
        if (absence != null) {
            return CompletableFuture.completedFuture(new Answer.None(absence));
        }
        int number = ++lastNumber;
        var answer = new CompletableFuture<Answer>();
        open.put(number, new Open(prompt, answer));
        events.accept(new Progress.PromptAsked(
                number, prompt.caseId().toString(), prompt.step(), prompt.text(), prompt.choices(), Instant.now()));
        var timer = new CompletableFuture<Boolean>().completeOnTimeout(true, timeout.toMillis(), TimeUnit.MILLISECONDS);
        var unused = timer.thenRun(() -> end(
                number,
                PromptOutcome.UNANSWERED,
                new Answer.None("Nobody answered within " + Durations.format(timeout) + ".")));
        unused = answer.handle((given, cancelled) -> timer.cancel(false))
                .thenRun(() -> end(number, PromptOutcome.WITHDRAWN, new Answer.None("The prompt was withdrawn.")));
        return answer;
    }

    /** An answer that is repeated, comes too late or was not on offer changes nothing. */
    public synchronized void hear(Command.AnswerPrompt command) {
        Open asked = open.get(command.prompt());
        if (asked != null && asked.prompt().choices().contains(command.choice())) {
            end(command.prompt(), PromptOutcome.ANSWERED, new Answer.Given(command.choice(), command.by()));
        }
    }

    /** Further prompts get this reason at once, for an agent that cannot wait for a person any more. */
    public synchronized void leave(String reason) {
        absence = reason;
    }

    private synchronized void end(int number, PromptOutcome outcome, Answer answer) {
        Open asked = open.remove(number);
        if (asked != null) {
            try {
                events.accept(new Progress.PromptEnded(number, outcome));
            } finally {
                asked.answer().complete(answer);
            }
        }
    }
}
