package dev.busproof.orchestrator.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A version of the catalog, kept so that old runs show what their cases were then. Old rows must stay readable. */
public record StoredCatalog(
        String version,
        List<Suite> suites,
        List<StoredCase> cases,
        List<Setting> parameters,
        List<Setting> declaration,
        List<Equipment> equipment) {
    public record Suite(String id, String title) {}

    public record Equipment(String id, String title) {}

    public record Setting(
            String id,
            String title,
            String description,
            SettingType type,
            String defaultValue,
            @Nullable String min,
            @Nullable String max,
            List<String> choices) {}

    public StoredCase entry(String id) {
        return cases.stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Catalog " + version + " has no case " + id + "."));
    }
}
