package dev.busproof.orchestrator.trace;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import dev.busproof.orchestrator.runs.evidence.ThinnedTraces;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.UUID;

@ApplicationScoped
public class Traces {
    private final Runs runs;
    private final TelegramStore store;
    private final ThinnedTraces thinned;

    Traces(Runs runs, TelegramStore store, ThinnedTraces thinned) {
        this.runs = runs;
        this.store = store;
        this.thinned = thinned;
    }

    @Transactional
    TelegramPage page(LabScope scope, UUID run, long after, int limit) {
        TelegramStore.Slice slice = store.after(withTrace(scope, run), after, limit);
        return new TelegramPage(TelegramViews.rows(slice.telegrams()), slice.more() ? slice.lastNumber() : null);
    }

    @Transactional
    TelegramDetail detail(LabScope scope, UUID run, long number) {
        return store.after(withTrace(scope, run), number - 1, 1).telegrams().stream()
                .filter(telegram -> telegram.number() == number)
                .findFirst()
                .map(TelegramViews::detail)
                .orElseThrow(() -> ProblemException.notFound("The run has no telegram " + number + "."));
    }

    @Transactional
    public StreamingOutput pcapng(LabScope scope, UUID run) {
        return new PcapngDownload(withTrace(scope, run), store);
    }

    @Transactional
    StreamingOutput monitorXml(LabScope scope, UUID run) {
        return new MonitorXmlDownload(withTrace(scope, run), store);
    }

    private Run withTrace(LabScope scope, UUID id) {
        Run run = runs.visible(scope, id);
        thinned.requireWhole(run);
        return run;
    }
}
