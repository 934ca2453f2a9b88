package dev.busproof.orchestrator.statistics;

import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The period in force, and the runs that ended in it.")
public record StatisticsSummary(LocalDate from, LocalDate to, String zone, RunSet real, RunSet simulated) {}
