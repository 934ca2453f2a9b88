package dev.busproof.orchestrator.ingest;

import dev.busproof.orchestrator.health.HealthChecks;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.RigRegistry;
import dev.busproof.orchestrator.runs.Leases;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.VirtualDevices;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

@Singleton
class StatusIngest {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,62}");
    private static final int MAX_RIGS = 1000;
    private static final int MAX_VIRTUAL_DEVICES = 100;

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
        checkVirtualDevices(Objects.requireNonNullElse(status.virtualDevices(), List.of()));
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

    private static void checkVirtualDevices(List<RigInfo> devices) {
        if (devices.size() > MAX_VIRTUAL_DEVICES
                || !devices.stream()
                        .allMatch(device -> device.simulated() && VirtualDevices.isRigName(device.name()))) {
            throw new UnfittingMessageException("An agent may offer up to " + MAX_VIRTUAL_DEVICES
                    + " virtual devices, each simulated and named like '" + VirtualDevices.rigName("coupler") + "'.");
        }
    }
}
