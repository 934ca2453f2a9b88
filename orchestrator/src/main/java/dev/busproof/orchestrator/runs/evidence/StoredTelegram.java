package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.codec.Octets;
import dev.busproof.protocol.Direction;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record StoredTelegram(
        long number,
        Instant at,
        String caseId,
        int step,
        String port,
        Direction direction,
        String layer,
        @Nullable String source,
        @Nullable String destination,
        Octets octets) {}
