package dev.busproof.engine.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A mapping whose keys have been checked. */
public record YamlSection(YamlValue whole, Map<String, YamlValue> entries) {
    public @Nullable YamlValue get(String key) {
        return entries.get(key);
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public YamlValue require(String key) {
        YamlValue value = entries.get(key);
        if (value == null) {
            throw whole.mistake(whole.name() + " lacks '" + key + "'.");
        }
        if (value.isBlank()) {
            throw value.mistake("'" + key + "' has no value.");
        }
        return value;
    }

    public <T> Optional<T> optional(String key, Function<String, T> parser) {
        return Optional.ofNullable(entries.get(key))
                .filter(value -> !value.isBlank())
                .map(value -> value.as(parser));
    }

    /** Empty where the key is missing. */
    public List<YamlValue> items(String key) {
        YamlValue value = entries.get(key);
        return value == null ? List.of() : value.items();
    }

    /** Empty where the key is missing. */
    public Map<String, YamlValue> entriesOf(String key) {
        YamlValue value = entries.get(key);
        return value == null ? Map.of() : value.entries();
    }
}
