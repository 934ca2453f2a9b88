package dev.busproof.orchestrator.sheets;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The readings of a CSV file, in the units of their quantities.")
public record ImportedReadings(List<ReadingRequest> items) {}
