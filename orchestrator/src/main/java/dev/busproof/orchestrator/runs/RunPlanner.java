package dev.busproof.orchestrator.runs;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.settings.ParameterSet;
import dev.busproof.orchestrator.web.FieldError;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks a request against the catalog, and names all that is wrong with it at once. */
@Singleton
class RunPlanner {
    private static final int MAX_ERRORS = 20;

    private final Catalog catalog = Catalog.standard();
    private final SecureRandom seeds = new SecureRandom();

    RunPlan plan(RunRequest request) {
        Map<String, String> parameters = Objects.requireNonNullElse(request.parameters(), Map.of());
        Map<String, String> declaration = Objects.requireNonNullElse(request.declaration(), Map.of());
        List<FieldError> errors = new ArrayList<>();
        List<String> cases = select(request, errors);
        check("parameters", parameters, catalog.parameters(), errors);
        check("declaration", declaration, catalog.declaration(), errors);
        if (!errors.isEmpty()) {
            throw ProblemException.invalid(errors.stream().limit(MAX_ERRORS).toList());
        }
        long seed = Objects.requireNonNullElseGet(request.seed(), () -> seeds.nextLong(Integer.MAX_VALUE));
        return new RunPlan(catalog.version(), request.suite(), cases, parameters, declaration, seed, null);
    }

    private List<String> select(RunRequest request, List<FieldError> errors) {
        List<String> ids = Objects.requireNonNullElse(request.cases(), List.of());
        try {
            return catalog.select(request.suite(), ids).stream()
                    .map(chosen -> chosen.description().id().toString())
                    .toList();
        } catch (IllegalArgumentException e) {
            errors.add(new FieldError(ids.isEmpty() ? "suite" : "cases", String.valueOf(e.getMessage())));
            return List.of();
        }
    }

    private static void check(
            String property, Map<String, String> values, ParameterSet known, List<FieldError> errors) {
        values.forEach((name, value) -> {
            try {
                known.check(name, value);
            } catch (IllegalArgumentException e) {
                errors.add(new FieldError(property + "." + name, String.valueOf(e.getMessage())));
            }
        });
    }
}
