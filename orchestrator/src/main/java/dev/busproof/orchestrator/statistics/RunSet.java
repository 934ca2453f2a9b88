package dev.busproof.orchestrator.statistics;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The runs behind a figure.")
public record RunSet(
        long count,

        @Schema(description = "The query string with which `GET /runs` lists them.")
        String query) {}
