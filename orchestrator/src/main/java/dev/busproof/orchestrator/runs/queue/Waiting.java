package dev.busproof.orchestrator.runs.queue;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the queue needs to know of a waiting run. */
record Waiting(
        UUID id,
        long number,
        UUID owner,
        Ticket ticket,
        String catalogVersion,
        @Nullable UUID device,
        @Nullable Integer declarationVersion) {}
