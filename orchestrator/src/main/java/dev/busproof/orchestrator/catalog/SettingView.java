package dev.busproof.orchestrator.catalog;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A parameter or a declaration item. Values of all types are written as text.")
public record SettingView(
        String id,
        String title,
        String description,
        SettingType type,
        String defaultValue,
        @Nullable String min,
        @Nullable String max,
        List<String> choices) {
    static SettingView of(StoredCatalog.Setting setting) {
        return new SettingView(
                setting.id(),
                setting.title(),
                setting.description(),
                setting.type(),
                setting.defaultValue(),
                setting.min(),
                setting.max(),
                setting.choices());
    }
}
