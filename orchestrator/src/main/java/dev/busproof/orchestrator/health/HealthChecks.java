package dev.busproof.orchestrator.health;

import dev.busproof.orchestrator.bookings.RigHold;
import dev.busproof.orchestrator.bookings.RigHolds;
import dev.busproof.orchestrator.outbox.Outbox;
import dev.busproof.orchestrator.rigs.CheckCause;
import dev.busproof.orchestrator.rigs.Health;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.runs.LeaseSettings;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.HealthReport;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Decides when a rig is checked, and takes in the outcomes. Both happen on an agent's status, with the rig locked.
 * Every status repeats the last outcome and an unanswered check is asked for again, so no message has to arrive.
 */
@Singleton
public class HealthChecks {
    private final HealthRecords records;
    private final RigHolds holds;
    private final Outbox outbox;
    private final HealthSettings settings;
    private final LeaseSettings leases;

    HealthChecks(HealthRecords records, RigHolds holds, Outbox outbox, HealthSettings settings, LeaseSettings leases) {
        this.records = records;
        this.holds = holds;
        this.outbox = outbox;
        this.settings = settings;
        this.leases = leases;
    }

    /** Call this before the rig is given work. */
    public void note(Rig rig, Event.AgentStatus status, Instant seenAt) {
        List<HealthReport> reports = status.health();
        if (reports == null) {
            return;
        }
        Health health = rig.health();
        Optional<HealthReport> report =
                reports.stream().filter(one -> one.rig().equals(rig.name())).findFirst();
        if (health.due().isPresent()) {
            report.filter(health::isAnsweredBy).ifPresent(answer -> accept(rig, answer, seenAt));
        } else if (report.isEmpty()) {
            // The agent was restarted too quickly for the rig to go offline.
            health.require(CheckCause.CAME_ONLINE);
        } else {
            routineCause(rig, seenAt).ifPresent(health::require);
        }
    }

    /** Asks the agent for the check that is due, once the rig is idle. In maintenance only a request counts. */
    public void askIfDue(Rig rig) {
        Instant now = Instant.now();
        Health health = rig.health();
        if (health.due().isEmpty()
                || rig.run() != null
                || !rig.isOnline(now)
                || health.wasAskedSince(now.minus(leases.repeatAfter()))) {
            return;
        }
        if (health.due().get() == CheckCause.REQUEST
                || holds.at(rig.id(), now).filter(RigHold::isMaintenance).isEmpty()) {
            outbox.add(rig.lab(), new Command.CheckRig(rig.agent(), health.ask(now), rig.name()));
        }
    }

    private void accept(Rig rig, HealthReport report, Instant at) {
        records.add(rig, new HealthRecord(rig, rig.health().due().orElseThrow(), report, at));
        rig.health().accept(report, at);
    }

    private Optional<CheckCause> routineCause(Rig rig, Instant now) {
        Optional<RigHold> hold = holds.at(rig.id(), now);
        if (hold.filter(RigHold::isMaintenance).isPresent()) {
            return Optional.of(CheckCause.MAINTENANCE);
        }
        boolean sick = rig.health().problem().isPresent();
        // Whoever has booked a healthy rig may be working on it by hand.
        if (hold.isPresent() && !sick) {
            return Optional.empty();
        }
        Instant tooOld = now.minus(sick ? settings.retry() : settings.interval());
        return rig.health().checkedAt().filter(at -> at.isBefore(tooOld)).map(at -> CheckCause.SCHEDULE);
    }
}
