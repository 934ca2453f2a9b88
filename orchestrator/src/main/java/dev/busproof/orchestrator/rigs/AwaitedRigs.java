package dev.busproof.orchestrator.rigs;

import dev.busproof.orchestrator.database.LabScope;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Holds readiness back until the named rigs have reported once, so that a script can queue as soon as it is ready. */
@Readiness
@Singleton
class AwaitedRigs implements HealthCheck {
    private final Instant startedAt =
            Instant.ofEpochMilli(ManagementFactory.getRuntimeMXBean().getStartTime());
    private final Set<String> awaited = ConcurrentHashMap.newKeySet();
    private final Rigs rigs;

    AwaitedRigs(Rigs rigs, @ConfigProperty(name = "busproof.awaited-rigs") Optional<List<String>> names) {
        this.rigs = rigs;
        names.ifPresent(awaited::addAll);
    }

    @Override
    public HealthCheckResponse call() {
        awaited.removeIf(name -> QuarkusTransaction.requiringNew().call(() -> hasReported(name)));
        return HealthCheckResponse.named("Awaited rigs")
                .status(awaited.isEmpty())
                .build();
    }

    private boolean hasReported(String name) {
        return rigs.named(new LabScope(null), name).list().stream()
                .anyMatch(rig -> rig.isOnline(Instant.now()) && rig.lastSeenAt().isAfter(startedAt));
    }
}
