package dev.busproof.orchestrator.ingest;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.equipment.EquipmentEntries;
import dev.busproof.orchestrator.resume.LateEvents;
import dev.busproof.orchestrator.runs.Dispatcher;
import dev.busproof.orchestrator.runs.LeaseSettings;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunEndings;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.EventReceipts;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Progress;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stores an event of a run once, whether the run still goes on or was given up. */
@Singleton
class RunEventIngest {
    private final Runs runs;
    private final EventReceipts receipts;
    private final LateEvents late;
    private final CaseIngest cases;
    private final TelegramStore telegrams;
    private final RunEndings endings;
    private final Dispatcher dispatcher;
    private final LeaseSettings leases;
    private final EquipmentEntries equipment;

    RunEventIngest(
            Runs runs,
            EventReceipts receipts,
            LateEvents late,
            CaseIngest cases,
            TelegramStore telegrams,
            RunEndings endings,
            Dispatcher dispatcher,
            LeaseSettings leases,
            EquipmentEntries equipment) {
        this.equipment = equipment;
        this.runs = runs;
        this.receipts = receipts;
        this.late = late;
        this.cases = cases;
        this.telegrams = telegrams;
        this.endings = endings;
        this.dispatcher = dispatcher;
        this.leases = leases;
    }

    void store(String lab, Event.RunEvent event, Instant seenAt) {
        Runs.Locked locked = runs.lock(new LabScope(lab), event.run())
                .orElseThrow(
                        () -> new UnfittingMessageException("The lab " + lab + " has no run " + event.run() + "."));
        Run run = locked.run();
        if (late.isLate(run, event)) {
            keepLate(locked, event, seenAt);
            return;
        }
        checkFit(run, event);
        if (!receipts.add(run, event)) {
            return;
        }
        run.lease().renew(seenAt, leases.duration());
        if (event.progress() instanceof Progress.Telegrams batch) {
            telegrams.append(run, batch.telegrams());
            runs.wakeViewers(run);
            return;
        }
        runs.changed(run);
        if (event.progress() instanceof Progress.RunStarted started) {
            run.confirm(started);
            run.use(equipment.usedByRig(
                    lab,
                    Objects.requireNonNullElse(started.rig().inventory(), List.of()),
                    Objects.requireNonNullElse(run.startedAt(), seenAt)));
        } else if (event.progress() instanceof Progress.Remark remark) {
            run.addRemark(remark.sentence());
        } else if (event.progress() instanceof Progress.RunEnded ended) {
            end(locked, ended, event.sequence(), seenAt);
        } else {
            cases.store(locked, event.progress());
        }
    }

    /** It changes no result, but a clean-up that failed concerns the rig whenever it is heard of. */
    private void keepLate(Runs.Locked locked, Event.RunEvent event, Instant seenAt) {
        if (receipts.add(locked.run(), event)) {
            late.keep(locked.run(), event, seenAt);
            if (event.progress() instanceof Progress.CaseEnded ended) {
                CaseIngest.noteCleanUp(locked, ended);
            }
        }
    }

    private static void checkFit(Run run, Event.RunEvent event) {
        if (!run.lease().isHeldBy(event.agent()) || event.attempt() != run.attempt()) {
            throw new UnfittingMessageException("Attempt " + event.attempt() + " of run " + run.id()
                    + " was not given to the agent " + event.agent() + ".");
        }
        if (run.lease().isClosedBefore(event.sequence())) {
            throw new UnfittingMessageException(
                    "Event " + event.sequence() + " comes after the last of run " + run.id() + ".");
        }
    }

    private void end(Runs.Locked locked, Progress.RunEnded ended, long sequence, Instant at) {
        Run run = locked.run();
        run.lease().close(sequence);
        locked.rig().release(run.id());
        long missing = receipts.missingUpTo(run, sequence);
        if (missing > 0) {
            String reason = "The evidence is incomplete: " + missing + " of the agent's " + sequence
                    + " events could not be stored.";
            endings.end(locked, RunState.INTERRUPTED, reason, at);
        } else if (!run.state().isOver()) {
            endings.end(locked, stateAfter(ended.ending()), reasonFor(run, ended), at);
        } else if (ended.ending() == Ending.FINISHED) {
            String reason = "The agent was out of reach for longer than its lease, and then delivered the whole run.";
            endings.end(locked, RunState.FINISHED, reason, at);
        }
        // An agent that interrupts a run may be shutting down. Its next status tells.
        if (ended.ending() != Ending.INTERRUPTED) {
            dispatcher.startNext(locked.rig());
        }
    }

    /** The agent does not know who cancelled. */
    private static @Nullable String reasonFor(Run run, Progress.RunEnded ended) {
        String said = ended.reason().isEmpty() ? null : ended.reason();
        return run.cancelRequestedBy()
                .filter(name -> ended.ending() == Ending.CANCELLED)
                .map(name -> "Cancelled by " + name + ".")
                .orElse(said);
    }

    private static RunState stateAfter(Ending ending) {
        return switch (ending) {
            case FINISHED -> RunState.FINISHED;
            case CANCELLED -> RunState.CANCELLED;
            case INTERRUPTED -> RunState.INTERRUPTED;
        };
    }
}
