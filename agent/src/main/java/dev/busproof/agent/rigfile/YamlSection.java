package dev.busproof.agent.rigfile;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A mapping whose keys have been checked. */
record YamlSection(YamlValue whole, Map<String, YamlValue> entries) {
    @Nullable
    YamlValue get(String key) {
        return entries.get(key);
    }

    YamlValue require(String key) throws RigFileException {
        YamlValue value = entries.get(key);
        if (value == null) {
            throw whole.mistake(whole.name() + " lacks '" + key + "'.");
        }
        if (value.isBlank()) {
            throw value.mistake("'" + key + "' has no value.");
        }
        return value;
    }

    <T> Optional<T> optional(String key, Function<String, T> parser) throws RigFileException {
        YamlValue value = entries.get(key);
        return value == null || value.isBlank() ? Optional.empty() : Optional.of(value.as(parser));
    }
}
