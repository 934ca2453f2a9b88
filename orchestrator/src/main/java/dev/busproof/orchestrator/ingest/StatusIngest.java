package dev.busproof.orchestrator.ingest;

import dev.busproof.orchestrator.health.HealthChecks;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.RigRegistry;
import dev.busproof.orchestrator.runs.Leases;
import dev.busproof.protocol.Event;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.regex.Pattern;

@Singleton
class StatusIngest {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,62}");
    private static final int MAX_RIGS = 1000;

    private final RigRegistry registry;
    private final HealthChecks health;
    private final Leases leases;

    StatusIngest(RigRegistry registry, HealthChecks health, Leases leases) {

        this.registry = registry;
        this.health = health;
        this.leases = leases;
    }

    void store(String lab, Event.AgentStatus status, Instant seenAt) {
        if (status.rigs().size() > MAX_RIGS || status.activeRuns().size() > MAX_RIGS) {
            throw new UnfittingMessageException("An agent may report up to " + MAX_RIGS + " rigs and as many runs.");
        }
        checkName(status.agent());
        status.rigs().forEach(rig -> checkName(rig.name()));
        for (Rig rig : registry.register(lab, status, seenAt)) {
            health.note(rig, status, seenAt);
            leases.reconcile(rig, status, seenAt);
            health.askIfDue(rig);
        }
    }

    private static void checkName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new UnfittingMessageException("The name '" + name + "' does not match " + NAME + ".");
        }
    }
}
