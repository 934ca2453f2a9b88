package dev.busproof.orchestrator.runs;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.orchestrator.sequences.OwnCases;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request that was checked against the catalog.
 *
 * @param catalog the standard's or, for a lab's own cases, one that has them too
 * @param catalogVersion always the standard's
 * @param own null for cases of the standard
 */
record RunPlan(
        Catalog catalog,
        String catalogVersion,
        @Nullable String suite,
        List<String> cases,
        @Nullable OwnCases own,
        Map<String, String> parameters,
        Map<String, String> declaration,
        long seed,
        int promptTimeoutSeconds,
        Declaration.@Nullable Key device) {

    RunPlan withCases(List<String> others) {
        return new RunPlan(
                catalog,
                catalogVersion,
                suite,
                others,
                own,
                parameters,
                declaration,
                seed,
                promptTimeoutSeconds,
                device);
    }

    RunPlan withValues(Map<String, String> newParameters, Map<String, String> newDeclaration, Declaration.Key of) {
        return new RunPlan(
                catalog,
                catalogVersion,
                suite,
                cases,
                own,
                newParameters,
                newDeclaration,
                seed,
                promptTimeoutSeconds,
                of);
    }

    StoredCatalog described(Catalogs catalogs) {
        StoredCatalog standard = catalogs.version(catalogVersion);
        return own == null ? standard : own.in(standard);
    }
}
