package dev.busproof.orchestrator.retention;

import dev.busproof.orchestrator.background.Loop;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Looks for old traces at start and then every hour, if the operator has asked for that. */
@Singleton
class Retention {
    private static final Logger LOG = Logger.getLogger(Retention.class);
    private static final Duration BETWEEN_SWEEPS = Duration.ofHours(1);
    private static final int MAX_DAYS = 36_500;

    private final Loop loop = new Loop("retention", this::turn);
    private final OptionalInt days;
    private final Thinning thinning;

    Retention(RetentionSettings settings, Thinning thinning) {
        this.days = settings.days();
        this.thinning = thinning;
        // Somebody may well write 0 and mean "off".
        if (days.isPresent() && (days.getAsInt() < 1 || days.getAsInt() > MAX_DAYS)) {
            throw new IllegalArgumentException("BUSPROOF_RETENTION_DAYS is " + days.getAsInt()
                    + ", but must be from 1 to " + MAX_DAYS + ". Leave it unset to keep every trace.");
        }
    }

    void start(@Observes StartupEvent event) {
        if (days.isPresent()) {
            LOG.infof("Traces that no campaign cites are thinned out after %d days.", days.getAsInt());
            loop.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop();
    }

    private void turn() {
        sweep();
        loop.rest(BETWEEN_SWEEPS);
    }

    void sweep() {
        days.ifPresent(kept -> {
            Instant endedBefore = Instant.now().minus(Duration.ofDays(kept));
            List<UUID> due;
            do {
                due = thinning.due(endedBefore);
                for (UUID run : due) {
                    if (loop.isRunning()) {
                        thinning.thin(run, kept);
                    }
                }
            } while (!due.isEmpty() && loop.isRunning());
        });
    }
}
