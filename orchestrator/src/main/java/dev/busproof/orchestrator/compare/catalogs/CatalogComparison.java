package dev.busproof.orchestrator.compare.catalogs;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "A version describes its cases but does not hold their code, so a change to that alone is not listed.")
public record CatalogComparison(
        String left,
        String right,

        @Schema(description = "The versions differ, though nothing that they describe does.")
        boolean onlyCode,

        List<CatalogChange> changes) {

    public record CatalogChange(
            @Schema(description = "The list of the catalog that holds the entry, such as `cases` or `parameters`.")
            String part,

            String id,
            String title,
            ChangeKind kind,

            @Schema(description = "Empty unless the entry was changed.")
            List<CatalogFieldChange> fields,

            @Schema(description = "The cases that use the entry, if it is no case itself.")
            List<String> usedBy) {}

    @Schema(
            description =
                    "A value is null where that version has none. The items of a list stand on lines of their own.")
    public record CatalogFieldChange(
            @Schema(description = "Names of properties, and ids within lists.")
            List<String> path,

            @Nullable String left,
            @Nullable String right) {}

    public enum ChangeKind {
        @JsonProperty("added")
        ADDED,
        @JsonProperty("removed")
        REMOVED,
        @JsonProperty("changed")
        CHANGED
    }
}
