package dev.busproof.orchestrator.trace;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.UUID;

@ApplicationScoped
public class Traces {
    private final Runs runs;
    private final TelegramStore store;

    Traces(Runs runs, TelegramStore store) {
        this.runs = runs;
        this.store = store;
    }

    @Transactional
    TelegramPage page(LabScope scope, UUID run, long after, int limit) {
        TelegramStore.Slice slice = store.after(runs.visible(scope, run), after, limit);
        return new TelegramPage(TelegramViews.rows(slice.telegrams()), slice.more() ? slice.lastNumber() : null);
    }

    @Transactional
    TelegramDetail detail(LabScope scope, UUID run, long number) {
        return store.after(runs.visible(scope, run), number - 1, 1).telegrams().stream()
                .filter(telegram -> telegram.number() == number)
                .findFirst()
                .map(TelegramViews::detail)
                .orElseThrow(() -> ProblemException.notFound("The run has no telegram " + number + "."));
    }

    @Transactional
    public StreamingOutput pcapng(LabScope scope, UUID run) {
        return new PcapngDownload(runs.visible(scope, run), store);
    }

    @Transactional
    StreamingOutput monitorXml(LabScope scope, UUID run) {
        return new MonitorXmlDownload(runs.visible(scope, run), store);
    }
}
