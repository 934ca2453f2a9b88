package dev.busproof.orchestrator.reports.content;

import java.time.Instant;
import java.util.List;

/**
 * @param replaces the number of the report that no longer holds
 * @param changes what differs from it, a sentence each (ISO/IEC 17025, 7.8.8.1)
 */
public record Amendment(String replaces, Instant replacedIssuedAt, String reason, List<String> changes) {}
