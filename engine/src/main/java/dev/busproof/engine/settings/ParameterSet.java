package dev.busproof.engine.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All parameters of a catalog, or all items of its declaration. */
public final class ParameterSet {
    private final String noun;
    private final Map<String, Parameter<?>> byName = new LinkedHashMap<>();

    /** @param noun what messages call one of them */
    public ParameterSet(String noun, List<Parameter<?>> parameters) {
        this.noun = noun;
        for (Parameter<?> parameter : parameters) {
            if (!byName.computeIfAbsent(parameter.name(), name -> parameter)
                    .description()
                    .equals(parameter.description())) {
                throw new IllegalArgumentException(
                        "The " + noun + " " + parameter.name() + " is defined twice, in different ways.");
            }
        }
    }

    public List<ParameterDescription> descriptions() {
        return byName.values().stream().map(Parameter::description).toList();
    }

    /** @throws IllegalArgumentException with a sentence for the user, if the name is unknown or the value unfit */
    public void check(String name, String value) {
        Parameter<?> parameter = byName.get(name);
        if (parameter == null) {
            throw new IllegalArgumentException(
                    "There is no " + noun + " '" + name + "'. There are: " + String.join(", ", byName.keySet()) + ".");
        }
        parameter.parse(value);
    }

    /** The values in force: the defaults, replaced by the rig's values, replaced by the run's. */
    public Settings resolve(Map<String, String> ofRig, Map<String, String> ofRun) {
        var values = new TreeMap<String, String>();
        byName.forEach(
                (name, parameter) -> values.put(name, parameter.description().defaultValue()));
        values.putAll(ofRig);
        values.putAll(ofRun);
        values.forEach(this::check);
        return new Settings(Collections.unmodifiableMap(values));
    }

    public Settings defaults() {
        return resolve(Map.of(), Map.of());
    }
}
