package dev.busproof.engine.result;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.cases.CaseId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Octets that crossed a port.
 *
 * @param number counts from 1 within the run
 * @param source null unless the octets are a datagram, like the destination
 */
public record Telegram(
        long number,
        Instant at,
        CaseId caseId,
        int step,
        String port,
        Direction direction,
        Layer layer,
        @Nullable Endpoint source,
        @Nullable Endpoint destination,
        Octets octets) {}
