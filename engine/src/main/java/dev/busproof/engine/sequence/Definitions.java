package dev.busproof.engine.sequence;

import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** What a file and the files that it includes give a name to. */
final class Definitions {
    static final int MAX_FILES = 10;
    static final List<String> KEYS = List.of("include", "readings", "blocks");
    static final List<String> READING_KEYS = List.of("problem", "reading");

    private final Vocabulary vocabulary;
    private final Function<String, YamlValue> library;
    private final Set<String> included = new HashSet<>();
    private final Map<String, YamlValue> blocks = new TreeMap<>();
    private final Map<String, Erratum> errata = new TreeMap<>();

    /** @param library gives an included file, or throws an {@link IllegalArgumentException} */
    Definitions(YamlSection file, Vocabulary vocabulary, Function<String, YamlValue> library) {
        this.vocabulary = vocabulary;
        this.library = library;
        add(file);
    }

    private void add(YamlSection file) {
        for (YamlValue name : file.items("include")) {
            if (included.add(name.text())) {
                if (included.size() > MAX_FILES) {
                    throw name.mistake("A file includes up to " + MAX_FILES + " others.");
                }
                add(name.as(library).section(KEYS));
            }
        }
        file.entriesOf("blocks").forEach((name, block) -> {
            YamlValue earlier = blocks.put(name, block);
            if (earlier != null) {
                throw block.mistake(
                        "There is a block '" + name + "' at " + earlier.file() + ":" + earlier.line() + " already.");
            }
        });
        file.entriesOf("readings").forEach((id, value) -> {
            YamlSection reading = value.section(READING_KEYS);
            if (errata.put(
                            id,
                            new Erratum(
                                    id,
                                    reading.require("problem").text(),
                                    reading.require("reading").text()))
                    != null) {
                throw value.mistake("An included file has a reading '" + id + "' already.");
            }
        });
    }

    YamlValue block(String name) {
        return find(blocks, "block", name);
    }

    Erratum erratum(YamlValue id) {
        return id.as(text -> find(errata, "reading", text));
    }

    Parameter<Boolean> item(String name) {
        return find(vocabulary.items(), "declaration item", name);
    }

    static <T> T find(Map<String, T> known, String noun, String name) {
        T found = known.get(name.toLowerCase(Locale.ROOT));
        if (found == null) {
            throw new IllegalArgumentException("There is no " + noun + " '" + name + "'."
                    + (known.isEmpty() ? "" : " There are: " + String.join(", ", new TreeSet<>(known.keySet())) + "."));
        }
        return found;
    }
}
