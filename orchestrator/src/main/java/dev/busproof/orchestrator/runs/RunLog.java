package dev.busproof.orchestrator.runs;

import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Logs what happens to a run once it is committed. Lines name the run as an agent's do, so one search finds both. */
@Singleton
public class RunLog {
    private static final Logger LOG = Logger.getLogger(RunLog.class);

    private final Event<Line> lines;

    record Line(String text) {}

    RunLog(Event<Line> lines) {
        this.lines = lines;
    }

    /** @param predicate the rest of a sentence about the run; it may quote an agent, and is kept to one line */
    public void note(Run run, String predicate) {
        String text =
                "Run " + run.id() + "." + run.attempt() + " (" + run.lab() + "/" + run.number() + ") " + predicate;
        lines.fire(new Line(text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip()));
    }

    void write(@Observes(during = TransactionPhase.AFTER_SUCCESS) Line line) {
        LOG.info(line.text());
    }
}
