package dev.busproof.protocol;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Octets that crossed a port.
 *
 * @param number counts from 1 without gaps within a run
 * @param port the tester's port: control, data, probe, bus...
 * @param layer the codec layer that reads the octets: knxip, cemi...
 * @param source host:port for a datagram; null where the frame itself holds the addresses
 * @param octets hex digits without spaces
 */
public record Telegram(
        long number,
        Instant at,
        String caseId,
        int step,
        String port,
        Direction direction,
        String layer,
        @Nullable String source,
        @Nullable String destination,
        String octets) {}
