package dev.busproof.orchestrator.runs.view;

import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.RigState;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.Runs;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Says why a run waits or why it ended early. */
@Singleton
class RunReasons {
    private final Rigs rigs;
    private final Runs runs;

    RunReasons(Rigs rigs, Runs runs) {
        this.rigs = rigs;
        this.runs = runs;
    }

    @Nullable
    String of(Run run) {
        return run.state() == RunState.QUEUED ? whyItWaits(run) : run.reason();
    }

    private String whyItWaits(Run run) {
        Rig rig = rigs.findById(run.rigId());
        Instant now = Instant.now();
        RigState state = rig.state(now);
        if (state != RigState.OFFLINE && !rig.catalogVersion().equals(run.catalogVersion())) {
            return "The run needs catalog " + run.catalogVersion() + ", but the agent " + rig.agent() + " has "
                    + rig.catalogVersion() + ".";
        }
        return switch (state) {
            case OFFLINE -> "The rig is offline. " + rig.reason(now);
            case NEEDS_ATTENTION -> "The rig needs attention. " + rig.reason(now);
            case RUNNING -> "The rig is busy with another run. " + place(run);
            case FREE -> "The rig is about to take work. " + place(run);
        };
    }

    private String place(Run run) {
        long ahead = runs.queuedBefore(run);
        return ahead == 0 ? "This one is next." : "This one is number " + (ahead + 1) + " in the queue.";
    }
}
