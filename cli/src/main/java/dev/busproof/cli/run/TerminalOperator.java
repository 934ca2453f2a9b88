package dev.busproof.cli.run;

import dev.busproof.engine.Durations;
import dev.busproof.engine.operator.Answer;
import dev.busproof.engine.operator.Operator;
import dev.busproof.engine.operator.Prompt;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts prompts to the person at the terminal. */
final class TerminalOperator implements Operator {
    private final BufferedReader in;
    private final PrintWriter out;
    private final Duration patience;
    private final String user = System.getProperty("user.name", "The operator");
    private @Nullable Prompt open;
    private CompletableFuture<Answer> answer = new CompletableFuture<>();
    private boolean reading;
    private boolean inputEnded;

    TerminalOperator(BufferedReader in, PrintWriter out, Duration patience) {
        this.in = in;
        this.out = out;
        this.patience = patience;
    }

    @Override
    public synchronized CompletableFuture<Answer> ask(Prompt prompt) {
        if (inputEnded) {
            return Operator.NOBODY.ask(prompt);
        }
        open = prompt;
        answer = new CompletableFuture<Answer>()
                .completeOnTimeout(
                        new Answer.None("Nobody answered within " + Durations.format(patience) + "."),
                        patience.toMillis(),
                        TimeUnit.MILLISECONDS);
        out.println(prompt.caseId() + ": " + prompt.text());
        offerChoices(prompt);
        if (!reading) {
            reading = true;
            var reader = new Thread(this::readLines, "operator");
            reader.setDaemon(true);
            reader.start();
        }
        return answer;
    }

    private void readLines() {
        try {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                take(line.strip());
            }
        } catch (IOException e) {
            // The same as the end of the input.
        }
        endInput();
    }

    /** A line that is typed while no prompt is open is dropped: it cannot confirm what was not yet asked. */
    private synchronized void take(String line) {
        if (open == null || answer.isDone()) {
            return;
        }
        List<String> choices = open.choices();
        for (int i = 0; i < choices.size(); i++) {
            if (line.equals(Integer.toString(i + 1)) || line.equalsIgnoreCase(choices.get(i))) {
                answer.complete(new Answer.Given(choices.get(i), user));
                return;
            }
        }
        offerChoices(open);
    }

    private synchronized void endInput() {
        inputEnded = true;
        answer.complete(new Answer.None("Nobody is there to answer."));
    }

    private void offerChoices(Prompt prompt) {
        out.println(IntStream.range(0, prompt.choices().size())
                .mapToObj(i -> (i + 1) + " for \"" + prompt.choices().get(i) + "\"")
                .collect(Collectors.joining(" or ", "  Type ", ", then Enter.")));
        out.flush();
    }
}
