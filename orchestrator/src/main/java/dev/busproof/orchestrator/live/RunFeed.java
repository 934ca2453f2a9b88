package dev.busproof.orchestrator.live;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import dev.busproof.orchestrator.runs.view.RunCaseView;
import dev.busproof.orchestrator.runs.view.RunDetails;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.trace.TelegramViews;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads what one viewer has not yet seen of a run. It reads only committed rows, so any orchestrator can serve it. */
final class RunFeed {
    private static final int TELEGRAMS_PER_MESSAGE = 500;

    private final Sources sources;
    private final LabScope scope;
    private final UUID id;
    private long lastTelegram;
    private long revision = RunDetails.FROM_THE_START;
    private @Nullable RunView lastShown;
    private boolean behind;
    private boolean caughtUp;

    record Sources(Runs runs, RunDetails details, TelegramStore telegrams) {}

    RunFeed(Sources sources, LabScope scope, UUID id, long lastTelegram) {
        this.sources = sources;
        this.scope = scope;
        this.id = id;
        this.lastTelegram = lastTelegram;
    }

    UUID run() {
        return id;
    }

    /** Whether the last call of {@link #next} left telegrams unread. */
    boolean isBehind() {
        return behind;
    }

    List<LiveMessage> next() {
        List<LiveMessage> messages = new ArrayList<>();
        QuarkusTransaction.requiringNew().run(() -> {
            // The run is read first: whatever commits meanwhile has a higher revision, and is read next time.
            Run run = sources.runs().visible(scope, id);
            nextTelegrams(run).ifPresent(messages::add);
            boolean changed = run.revision() != revision;
            if (changed) {
                changedCases(run).ifPresent(messages::add);
            }
            // Why a run waits depends on its rig, and so changes without a revision.
            if (changed || run.state() == RunState.QUEUED) {
                changedRun(run).ifPresent(messages::add);
            }
            revision = run.revision();
        });
        if (!behind && !caughtUp) {
            caughtUp = true;
            messages.add(new LiveCaughtUp());
        }
        return messages;
    }

    private Optional<LiveMessage> nextTelegrams(Run run) {
        TelegramStore.Slice slice = sources.telegrams().after(run, lastTelegram, TELEGRAMS_PER_MESSAGE);
        behind = slice.more();
        if (slice.telegrams().isEmpty()) {
            return Optional.empty();
        }
        lastTelegram = slice.lastNumber();
        return Optional.of(new LiveTelegrams(TelegramViews.rows(slice.telegrams())));
    }

    private Optional<LiveMessage> changedCases(Run run) {
        List<RunCaseView> cases = sources.details().casesChangedSince(run, revision);
        return cases.isEmpty() ? Optional.empty() : Optional.of(new LiveCases(cases));
    }

    private Optional<LiveMessage> changedRun(Run run) {
        RunView view = sources.details().view(scope, run);
        if (view.equals(lastShown)) {
            return Optional.empty();
        }
        lastShown = view;
        return Optional.of(new LiveRun(view));
    }
}
