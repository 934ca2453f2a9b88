package dev.busproof.engine.settings;

import java.util.Map;

/** Values by parameter name, as text, which is how a run records them. */
public record Settings(Map<String, String> values) {
    public <T> T get(Parameter<T> parameter) {
        return parameter.parse(
                values.getOrDefault(parameter.name(), parameter.description().defaultValue()));
    }
}
