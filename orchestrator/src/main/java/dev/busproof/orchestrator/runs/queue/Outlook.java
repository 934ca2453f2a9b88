package dev.busproof.orchestrator.runs.queue;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a waiting run has before it.
 *
 * @param start null while nobody can tell, because somebody has to act first
 * @param place from 1, in the order in which the rig's runs should start
 */
public record Outlook(
        UUID rig,
        String reason,
        @Nullable Instant start,
        @Nullable Integer place) {

    /** The true reason may name the runs, devices and bookings of others. */
    Outlook forCustomer() {
        return new Outlook(
                rig,
                start == null ? "The lab is not ready for the run yet." : "The run waits for its turn.",
                start,
                null);
    }
}
