package dev.busproof.orchestrator.compare.catalogs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.busproof.orchestrator.compare.catalogs.CatalogComparison.CatalogChange;
import dev.busproof.orchestrator.compare.catalogs.CatalogComparison.CatalogFieldChange;
import dev.busproof.orchestrator.compare.catalogs.CatalogComparison.ChangeKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two catalogs as JSON, so that whatever a later release adds to a case is compared too. */
final class CatalogDiff {
    private static final String CASES = "cases";
    private static final String ID = "id";

    /** By part of the catalog, the property in which a case names its entries. */
    private static final Map<String, String> USES =
            Map.of("parameters", "parameters", "declaration", "appliesIf", "equipment", "equipment");

    private CatalogDiff() {}

    static CatalogComparison between(JsonNode left, JsonNode right) {
        List<CatalogChange> changes = new ArrayList<>();
        Stream.concat(Stream.of(CASES), namesIn(left, right))
                .distinct()
                .filter(part -> left.path(part).isArray() || right.path(part).isArray())
                .forEach(part -> changes.addAll(changesIn(part, left, right)));
        String ofLeft = left.path("version").asText();
        String ofRight = right.path("version").asText();
        return new CatalogComparison(ofLeft, ofRight, changes.isEmpty() && !ofLeft.equals(ofRight), changes);
    }

    private static List<CatalogChange> changesIn(String part, JsonNode left, JsonNode right) {
        Map<String, JsonNode> before = byId(left.path(part));
        Map<String, JsonNode> after = byId(right.path(part));
        List<CatalogChange> changes = new ArrayList<>();
        for (String id : idsIn(before, after)) {
            List<CatalogFieldChange> fields = new ArrayList<>();
            ChangeKind kind = !before.containsKey(id)
                    ? ChangeKind.ADDED
                    : after.containsKey(id) ? ChangeKind.CHANGED : ChangeKind.REMOVED;
            if (kind == ChangeKind.CHANGED) {
                compare(List.of(), entry(before, id), entry(after, id), fields);
            }
            if (kind != ChangeKind.CHANGED || !fields.isEmpty()) {
                boolean removed = kind == ChangeKind.REMOVED;
                String title = entry(removed ? before : after, id).path("title").asText();
                changes.add(
                        new CatalogChange(part, id, title, kind, fields, usersOf(part, id, removed ? left : right)));
            }
        }
        return changes;
    }

    private static void compare(List<String> path, JsonNode left, JsonNode right, List<CatalogFieldChange> found) {
        if (left.isObject() && right.isObject()) {
            namesIn(left, right).forEach(name -> compare(below(path, name), left.path(name), right.path(name), found));
        } else if (holdsEntries(left) && holdsEntries(right)) {
            Map<String, JsonNode> before = byId(left);
            Map<String, JsonNode> after = byId(right);
            idsIn(before, after).forEach(id -> compare(below(path, id), entry(before, id), entry(after, id), found));
        } else if (!textOf(left).equals(textOf(right))) {
            found.add(new CatalogFieldChange(path, orNull(textOf(left)), orNull(textOf(right))));
        }
    }

    /** Whether it is a list whose items are told apart by their ids, or nothing at all. */
    private static boolean holdsEntries(JsonNode node) {
        return node.isArray() ? byId(node).size() == node.size() : node.isMissingNode() || node.isNull();
    }

    /** Empty for what is missing, null or empty, since an older release stored nothing where a newer one stores that. */
    private static String textOf(JsonNode node) {
        if (node.isArray()) {
            return node.valueStream()
                    .map(item -> textOf(item).replace("\n", ", "))
                    .collect(Collectors.joining("\n"));
        }
        if (node.isObject()) {
            return node.propertyStream()
                    .filter(property -> !property.getKey().equals(ID)
                            && !textOf(property.getValue()).isEmpty())
                    .map(property -> property.getKey() + ": "
                            + textOf(property.getValue()).replace("\n", "; "))
                    .collect(Collectors.joining("\n"));
        }
        return node.isNull() ? "" : node.asText();
    }

    private static List<String> usersOf(String part, String id, JsonNode catalog) {
        String property = USES.get(part);
        return catalog.path(CASES)
                .valueStream()
                .filter(entry -> property != null
                        && entry.path(property)
                                .valueStream()
                                .anyMatch(used -> used.asText().equals(id)))
                .map(entry -> entry.path(ID).asText())
                .toList();
    }

    private static Map<String, JsonNode> byId(JsonNode list) {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        list.valueStream()
                .filter(item -> item.hasNonNull(ID))
                .forEach(item -> entries.put(item.path(ID).asText(), item));
        return entries;
    }

    private static JsonNode entry(Map<String, JsonNode> entries, String id) {
        return entries.getOrDefault(id, MissingNode.getInstance());
    }

    private static List<String> idsIn(Map<String, JsonNode> before, Map<String, JsonNode> after) {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .toList();
    }

    private static Stream<String> namesIn(JsonNode left, JsonNode right) {
        return Stream.concat(right.propertyStream(), left.propertyStream())
                .map(Map.Entry::getKey)
                .distinct();
    }

    private static List<String> below(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
