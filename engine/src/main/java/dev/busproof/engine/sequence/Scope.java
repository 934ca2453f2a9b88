package dev.busproof.engine.sequence;

import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What holds at one place of a sequence while it is unfolded.
 *
 * @param extended whether frames are turned into extended ones
 * @param blocks those that are being unfolded, outermost first
 */
record Scope(
        Map<String, String> values,
        boolean extended,
        Map<Parameter<Boolean>, Boolean> conditions,
        List<String> blocks) {
    static final int MAX_TEXT = 2000;

    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]*)}");

    /** The text of a value with each {@code ${name}} replaced. */
    String text(YamlValue value) {
        return value.as(this::fill);
    }

    <T> T read(YamlValue value, Function<String, T> parser) {
        return value.as(text -> parser.apply(fill(text)));
    }

    <T> Optional<T> optional(YamlSection section, String key, Function<String, T> parser) {
        return section.optional(key, text -> parser.apply(fill(text)));
    }

    private String fill(String text) {
        var filled = new StringBuilder();
        Matcher reference = REFERENCE.matcher(text);
        while (filled.length() <= MAX_TEXT && reference.find()) {
            reference.appendReplacement(filled, Matcher.quoteReplacement(valueOf(reference.group(1))));
        }
        if (reference.appendTail(filled).length() > MAX_TEXT) {
            throw new IllegalArgumentException(
                    "A value has up to " + MAX_TEXT + " characters, with all names filled in.");
        }
        return filled.toString();
    }

    private String valueOf(String name) {
        String value = values.get(name.strip().toLowerCase(Locale.ROOT));
        if (value == null) {
            throw new IllegalArgumentException("${" + name + "} has no value here. "
                    + (values.isEmpty()
                            ? "No name has one."
                            : "These have: " + String.join(", ", new TreeSet<>(values.keySet())) + "."));
        }
        return value;
    }

    /** The entries of a mapping, with this scope's names filled in. */
    Map<String, String> texts(Map<String, YamlValue> entries) {
        var texts = new LinkedHashMap<String, String>();
        entries.forEach((key, value) -> texts.put(key, text(value)));
        return texts;
    }

    Scope with(Map<String, String> more) {
        var all = new HashMap<>(values);
        all.putAll(more);
        return new Scope(all, extended, conditions, blocks);
    }

    Scope asExtended() {
        return new Scope(values, true, conditions, blocks);
    }

    Scope onlyIf(Parameter<Boolean> item, boolean value) {
        var all = new LinkedHashMap<>(conditions);
        if (Objects.equals(all.put(item, value), !value)) {
            throw new IllegalArgumentException(
                    item.name() + " is asked to be both true and false, so this would never run.");
        }
        return new Scope(values, extended, all, blocks);
    }

    /** A block sees the parameters and what it is given, and no name of its user's. */
    Scope within(String block, Map<String, String> visible) {
        return new Scope(
                visible,
                extended,
                conditions,
                Stream.concat(blocks.stream(), Stream.of(block)).toList());
    }

    Scope checkedAt(YamlValue place, int depth) {
        if (blocks.size() > depth) {
            throw place.mistake("Blocks and groups of steps nest up to " + depth + " deep.");
        }
        return this;
    }
}
