package dev.busproof.orchestrator.catalog;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.settings.ParameterSet;
import dev.busproof.orchestrator.web.FieldError;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Holds values against this release's catalog. */
public final class SettingChecks {
    private static final int MAX_ERRORS = 20;

    private SettingChecks() {}

    public static List<FieldError> errorsIn(Map<String, String> parameters, Map<String, String> declaration) {
        return errorsIn(Catalog.standard(), parameters, declaration);
    }

    public static List<FieldError> errorsIn(
            Catalog catalog, Map<String, String> parameters, Map<String, String> declaration) {
        return Stream.concat(
                        errorsIn("parameters", parameters, catalog.parameters()),
                        errorsIn("declaration", declaration, catalog.declaration()))
                .limit(MAX_ERRORS)
                .toList();
    }

    private static Stream<FieldError> errorsIn(String property, Map<String, String> values, ParameterSet known) {
        return values.entrySet().stream().flatMap(entry -> {
            try {
                known.check(entry.getKey(), entry.getValue());
                return Stream.empty();
            } catch (IllegalArgumentException e) {
                return Stream.of(new FieldError(property + "." + entry.getKey(), String.valueOf(e.getMessage())));
            }
        });
    }
}
