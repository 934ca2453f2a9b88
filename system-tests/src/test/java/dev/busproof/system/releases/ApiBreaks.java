package dev.busproof.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedOperation;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;

/** Finds what would break a client of an earlier OpenAPI document, with openapi-diff. */
final class ApiBreaks {
    /** An answer may gain a value of an enumeration, as it may gain a property. */
    private static final OpenApiDiffOptions OPTIONS = OpenApiDiffOptions.builder()
            .configProperty("incompatible.response.enum.increased", "false")
            .configProperty("incompatible.response.oneof.increased", "false")
            .build();

    private ApiBreaks() {}

    /** A line for each route that breaks. */
    static List<String> between(JsonNode then, JsonNode now) {
        ChangedOpenApi diff = OpenApiCompare.fromContents(asVersion30(then), asVersion30(now), null, OPTIONS);
        List<String> breaks = new ArrayList<>();
        diff.getMissingEndpoints().forEach(gone -> breaks.add(gone.getMethod() + " " + gone.getPathUrl() + " is gone"));
        for (ChangedOperation operation : diff.getChangedOperations()) {
            List<String> causes = new ArrayList<>();
            collect(operation, causes, Collections.newSetFromMap(new IdentityHashMap<>()));
            if (operation.isIncompatible() || !causes.isEmpty()) {
                breaks.add(operation.getHttpMethod() + " " + operation.getPathUrl() + " " + causes);
            }
        }
        return breaks;
    }

    /** The library lets a request lose a property, but the orchestrator refuses one that it does not know. */
    private static void collect(Changed change, List<String> causes, Set<Changed> seen) {
        if (change == null || !seen.add(change)) {
            return;
        }
        if (change instanceof ChangedSchema schema) {
            schema.getMissingProperties().keySet().forEach(name -> causes.add(name + " is gone"));
            schema.getChangedProperties().forEach((name, property) -> {
                if (property.isIncompatible()) {
                    causes.add(name + " changed");
                }
            });
        }
        if (change instanceof ComposedChanged composed) {
            composed.getChangedElements().forEach(part -> collect(part, causes, seen));
        }
    }

    /** In a document of version 3.1, openapi-diff 2.1.7 sees no change of type. */
    private static String asVersion30(JsonNode document) {
        ObjectNode copy = document.deepCopy();
        copy.put("openapi", "3.0.3");
        // No route names the socket's messages, so they would not be compared.
        copy.withObjectProperty("paths")
                .withObjectProperty("/live-socket")
                .withObject("/get/responses")
                .putObject("200")
                .put("description", "A message")
                .putObject("content")
                .putObject("application/json")
                .putObject("schema")
                .put("$ref", "#/components/schemas/LiveMessage");
        removeNulls(copy);
        return copy.toString();
    }

    /** A property that may be null is no longer required, so that an answer which starts to give null is a break. */
    private static void removeNulls(JsonNode node) {
        if (node.path("required") instanceof ArrayNode required) {
            required.removeIf(name -> isNullable(node.path("properties").path(name.asText())));
        }
        if (node instanceof ObjectNode schema && isNullable(schema)) {
            if (schema.has("anyOf")) {
                schema.setAll((ObjectNode) schema.remove("anyOf").get(0));
            } else {
                schema.set("type", schema.get("type").get(0));
            }
        }
        node.forEach(ApiBreaks::removeNulls);
    }

    private static boolean isNullable(JsonNode schema) {
        return schema.at("/type/1").asText().equals("null")
                || schema.at("/anyOf/1/type").asText().equals("null");
    }
}
