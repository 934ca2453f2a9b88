package dev.busproof.protocol;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a rig's health check.
 *
 * @param check the id from the command
 * @param problem why the rig is sick, or null if it is healthy
 */
public record HealthReport(String rig, UUID check, @Nullable String problem) {}
