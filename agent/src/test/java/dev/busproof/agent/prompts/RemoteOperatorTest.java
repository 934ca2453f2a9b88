package dev.busproof.agent.prompts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.operator.Answer;
import dev.busproof.engine.operator.Prompt;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.PromptOutcome;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class RemoteOperatorTest {
    private static final Prompt PROMPT =
            new Prompt(new CaseId("knxip", "4.2.12"), 5, "Pull the plug.", List.of("Done", "Cannot be done"));

    private final List<Progress> events = new CopyOnWriteArrayList<>();
    private final RemoteOperator operator = new RemoteOperator(Duration.ofHours(1), events::add);

    @Test
    void theFirstFittingAnswerCountsAndIsReportedBeforeTheCaseGoesOn() {
        CompletableFuture<Answer> answer = operator.ask(PROMPT);
        CompletableFuture<Integer> eventsByThen = answer.thenApply(given -> events.size());

        operator.hear(answer(1, "Perhaps", "first"));
        operator.hear(answer(2, "Done", "second"));
        operator.hear(answer(1, "Done", "third"));
        operator.hear(answer(1, "Cannot be done", "fourth"));

        assertThat(answer).isCompletedWithValue(new Answer.Given("Done", "third"));
        assertThat(eventsByThen).isCompletedWithValue(2);
        assertThat(events).hasSize(2).endsWith(new Progress.PromptEnded(1, PromptOutcome.ANSWERED));
    }

    @Test
    void aRepeatedAnswerDoesNotAnswerTheNextPrompt() {
        CompletableFuture<Answer> first = operator.ask(PROMPT);
        operator.hear(answer(1, "Done", "engineer"));
        CompletableFuture<Answer> second = operator.ask(PROMPT);

        operator.hear(answer(1, "Done", "engineer"));

        assertThat(first).isDone();
        assertThat(second).isNotDone();
    }

    @Test
    void nobodyAnsweringEndsThePromptAndALateAnswerChangesNothing() {
        var impatient = new RemoteOperator(Duration.ofMillis(20), events::add);

        Answer answer = impatient.ask(PROMPT).join();
        impatient.hear(answer(1, "Done", "engineer"));

        assertThat(answer).isEqualTo(new Answer.None("Nobody answered within 0.02 s."));
        assertThat(events).hasSize(2).endsWith(new Progress.PromptEnded(1, PromptOutcome.UNANSWERED));
    }

    @Test
    void aPromptThatTheCaseGivesUpIsWithdrawn() {
        operator.ask(PROMPT).cancel(false);
        operator.hear(answer(1, "Done", "engineer"));

        assertThat(events).hasSize(2).endsWith(new Progress.PromptEnded(1, PromptOutcome.WITHDRAWN));
    }

    @Test
    void anUnattendedRunAndAStoppingAgentAskNobody() {
        operator.leave("The agent was stopped.");

        assertThat(operator.ask(PROMPT)).isCompletedWithValue(new Answer.None("The agent was stopped."));
        assertThat(new RemoteOperator(Duration.ZERO, events::add).ask(PROMPT))
                .isCompletedWithValue(new Answer.None("Nobody attends this run."));
        assertThat(events).isEmpty();
    }

    private static Command.AnswerPrompt answer(int prompt, String choice, String by) {
        return new Command.AnswerPrompt("agent", UUID.randomUUID(), 1, prompt, choice, by);
    }
}
