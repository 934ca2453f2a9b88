package dev.busproof.orchestrator.measuring;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One command to an instrument, with its answer if one came.")
public record ExchangeView(
        Instant at,
        String instrument,
        String sent,
        @Nullable String received) {}
