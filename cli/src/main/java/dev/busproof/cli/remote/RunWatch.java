package dev.busproof.cli.remote;

import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.results.ResultLine;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/** Follows a run to its end, through outages of the orchestrator. */
final class RunWatch {
    private static final Duration POLL = Duration.ofMillis(400);

    private final Server server;
    private final Duration patience;
    private final Consumer<String> notes;
    private final Consumer<ResultLine> results;
    private final Set<ResultLine> shown = new HashSet<>();
    private String lastNote = "";

    /** @param patience how long one outage may last */
    RunWatch(Server server, Duration patience, Consumer<String> notes, Consumer<ResultLine> results) {
        this.server = server;
        this.patience = patience;
        this.notes = notes;
        this.results = results;
    }

    RemoteRun untilOver(RemoteRun queued) throws InterruptedException {
        RemoteRun run = queued;
        show(run);
        while (!run.isOver()) {
            run = fetchAgain(run.id());
            show(run);
        }
        return run;
    }

    private RemoteRun fetchAgain(UUID id) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            Thread.sleep(POLL.toMillis());
            try {
                return server.get("/runs/" + id, RemoteRun.class);
            } catch (ServerAwayException away) {
                if (System.nanoTime() - deadline >= 0) {
                    throw CommandFailure.couldNot(
                            away.getMessage() + ", so the end of run " + id + " is not known; it was not cancelled.");
                }
                note(away.getMessage() + "; trying again for up to " + patience.toSeconds() + " s.");
            }
        }
    }

    private void show(RemoteRun run) {
        if (!run.isOver()) {
            note(statusOf(run));
        }
        for (ResultLine line : run.lines()) {
            if (shown.add(line)) {
                results.accept(line);
            }
        }
        if (run.isOver() && !run.state().equals("finished")) {
            note(statusOf(run));
        }
    }

    private static String statusOf(RemoteRun run) {
        return "The run is " + run.state() + "." + (run.reason() == null ? "" : " " + run.reason());
    }

    private void note(String sentence) {
        if (!sentence.equals(lastNote)) {
            notes.accept(sentence);
            lastNote = sentence;
        }
    }
}
