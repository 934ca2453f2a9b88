package dev.busproof.engine.sequence;

import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The parameters that a file declares, and how their values stand in its frames and times. */
final class SequenceParameters {
    static final List<String> KEYS = List.of("type", "default", "label", "help");
    static final List<String> TYPES = List.of("octet", "word", "duration", "group-address", "individual-address");

    private record Entry<T>(Parameter<T> parameter, Function<T, String> spelling) {
        String in(Function<Parameter<T>, T> values) {
            return spelling.apply(values.apply(parameter));
        }

        String byDefault() {
            return in(it -> it.parse(it.description().defaultValue()));
        }

        String on(Bench bench) {
            return in(bench::parameter);
        }
    }

    private final Map<String, Entry<?>> entries = new LinkedHashMap<>();

    /** @param prefix keeps their names apart from those of the catalog */
    SequenceParameters(Map<String, YamlValue> declared, String prefix) {
        declared.forEach((name, value) -> {
            if (!name.matches("[a-z][a-z0-9-]{0,39}")) {
                throw value.mistake(
                        "A parameter's name has up to 40 letters, digits and dashes, and starts with a letter.");
            }
            YamlSection section = value.section(KEYS);
            Parameter.Name named = Parameter.named(
                    prefix + name,
                    section.optional("label", SequenceFile::shortText).orElse(name),
                    section.optional("help", SequenceFile::longText).orElse(""));
            YamlValue byDefault = section.require("default");
            Entry<?> entry = section.require("type").as(type -> entry(named, type, byDefault.text()));
            var unused = byDefault.blaming(entry::byDefault);
            entries.put(name, entry);
        });
    }

    private static Entry<?> entry(Parameter.Name name, String type, String byDefault) {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "octet" -> new Entry<>(name.integer(byDefault, "0", "0xFF"), "%02X"::formatted);
            case "word" -> new Entry<>(name.integer(byDefault, "0", "0xFFFF"), "%04X"::formatted);
            case "duration" -> new Entry<>(name.duration(byDefault, "1ms", "2880min"), Durations::format);
            case "group-address" -> new Entry<>(name.groupAddress(byDefault), GroupAddress::toString);
            case "individual-address" -> new Entry<>(name.individualAddress(byDefault), IndividualAddress::toString);
            default ->
                throw new IllegalArgumentException("'" + type + "' is not one of " + String.join(", ", TYPES) + ".");
        };
    }

    List<Parameter<?>> all() {
        return entries.values().stream().<Parameter<?>>map(Entry::parameter).toList();
    }

    Map<String, String> defaults() {
        return spelt(Entry::byDefault);
    }

    Map<String, String> on(Bench bench) {
        return spelt(entry -> entry.on(bench));
    }

    private Map<String, String> spelt(Function<Entry<?>, String> value) {
        var values = new HashMap<String, String>();
        entries.forEach((name, entry) -> values.put(name, value.apply(entry)));
        return values;
    }
}
