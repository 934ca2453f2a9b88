package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.devices.Declaration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request that was checked against the catalog. */
record RunPlan(
        String catalogVersion,
        @Nullable String suite,
        List<String> cases,
        Map<String, String> parameters,
        Map<String, String> declaration,
        long seed,
        int promptTimeoutSeconds,
        Declaration.@Nullable Key device) {}
