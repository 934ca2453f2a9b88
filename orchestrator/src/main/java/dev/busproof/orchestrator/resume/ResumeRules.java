package dev.busproof.orchestrator.resume;

import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.evidence.EventReceipts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** A run may go on only if its old and new results together are whole, and are about one device and one catalog. */
@Singleton
class ResumeRules {
    private final EventReceipts receipts;
    private final Devices devices;

    ResumeRules(EventReceipts receipts, Devices devices) {
        this.receipts = receipts;
        this.devices = devices;
    }

    /** Why the run cannot be resumed now. */
    Optional<String> obstacle(Run run, Rig rig) {
        if (run.state() != RunState.INTERRUPTED) {
            return Optional.of("Only an interrupted run can be resumed.");
        }
        return eventsToCome(run, rig)
                .or(() -> lostEvidence(run).or(() -> change(run, rig)).map(why -> why + " Run it again instead."));
    }

    /** An agent that was only out of reach holds verdicts, and a new attempt must not take the place of a fail. */
    private static Optional<String> eventsToCome(Run run, Rig rig) {
        if (run.lease().isClosed()) {
            return Optional.empty();
        }
        if (run.id().equals(rig.run())) {
            return Optional.of("The agent is back and still works on this run. Wait for it, or cancel the run.");
        }
        return rig.isOnline(Instant.now()) && rig.lastSeenAt().isAfter(Objects.requireNonNull(run.endedAt()))
                ? Optional.empty()
                : Optional.of("The agent " + run.lease().agent()
                        + " may still hold verdicts of this run. Resume it once the rig is online again.");
    }

    private Optional<String> lostEvidence(Run run) {
        return receipts.hasGaps(run)
                ? Optional.of("Some of the run's evidence could not be stored.")
                : Optional.empty();
    }

    private Optional<String> change(Run run, Rig rig) {
        if (!rig.catalogVersion().equals(run.catalogVersion())) {
            return Optional.of("The run began with catalog " + run.catalogVersion() + ", but the agent now has "
                    + rig.catalogVersion() + ".");
        }
        if (!rig.setup().device().equals(run.rigSetup().device())) {
            return Optional.of("The run began on " + run.rigSetup().device() + ", but the rig now holds "
                    + rig.setup().device() + ".");
        }
        return devices.changeSince(run.deviceId(), run.declarationVersion());
    }
}
