package dev.busproof.engine.yaml;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A value in a YAML file that knows its line. Every scalar is text, so {@code 00}, {@code 1E3} and {@code on} keep
 * their spelling.
 *
 * @param name the key that leads to it, for messages
 */
public record YamlValue(String file, String name, int line, Node node) {
    /** @param maxAliases counts those that stand for a list or a mapping */
    public static YamlValue parse(String file, String text, int maxNesting, int maxAliases) {
        var options = new LoaderOptions();
        options.setNestingDepthLimit(maxNesting);
        options.setMaxAliasesForCollections(maxAliases);
        Node root;
        try {
            root = new Yaml(options).compose(new StringReader(YamlSyntax.withoutTitle(text)));
        } catch (YAMLException e) {
            throw YamlSyntax.explain(file, text, e);
        }
        if (root == null) {
            throw new FileMistake(file, "The file is empty.");
        }
        return new YamlValue(file, "The file", lineOf(root), root);
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw mistake(name + " must be a single value.");
        }
        return scalar.getValue().strip();
    }

    /** The parser says what is wrong by an {@link IllegalArgumentException}. */
    public <T> T as(Function<String, T> parser) {
        String text = text();
        return blaming(() -> parser.apply(text));
    }

    /** Gives this value's place to an {@link IllegalArgumentException} that has none. */
    public <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (FileMistake e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw mistake(String.valueOf(e.getMessage()));
        }
    }

    /** A single value counts as a list of one. */
    public List<YamlValue> items() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> new YamlValue(file, "Each item of " + name, lineOf(item), item))
                    .toList();
        }
        return isBlank() ? List.of() : List.of(this);
    }

    /** The entries of a mapping, in their order, with the keys in lower case. */
    public Map<String, YamlValue> entries() {
        if (isBlank()) {
            return Map.of();
        }
        if (!(node instanceof MappingNode mapping)) {
            throw mistake(name + " must hold lines of the form 'key: value'.");
        }
        var entries = new LinkedHashMap<String, YamlValue>();
        for (NodeTuple entry : mapping.getValue()) {
            int keyLine = lineOf(entry.getKeyNode());
            String key = new YamlValue(file, "A key", keyLine, entry.getKeyNode())
                    .text()
                    .toLowerCase(Locale.ROOT);
            var value = new YamlValue(file, "'" + key + "'", keyLine, entry.getValueNode());
            YamlValue earlier = entries.put(key, value);
            if (earlier != null) {
                throw value.mistake("'" + key + "' already stands in line " + earlier.line + ".");
            }
        }
        return entries;
    }

    /** A mapping that may have these keys and no others. */
    public YamlSection section(String... keys) {
        return section(List.of(keys));
    }

    public YamlSection section(List<String> keys) {
        Map<String, YamlValue> entries = entries();
        entries.forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.mistake("'" + key + "' is not known here. The keys are: " + String.join(", ", keys) + ".");
            }
        });
        return new YamlSection(this, entries);
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    public boolean isBlank() {
        return node instanceof ScalarNode scalar && scalar.getValue().isBlank();
    }

    public FileMistake mistake(String sentence) {
        return new FileMistake(file, line, sentence);
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
