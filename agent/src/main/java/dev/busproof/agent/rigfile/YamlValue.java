package dev.busproof.agent.rigfile;

import dev.busproof.codec.Hex;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * A value in a YAML file that knows its line. Every scalar is text, so {@code 1.10} and {@code on} keep their spelling.
 *
 * @param name the key that leads to it, for messages
 */
record YamlValue(Path file, String name, int line, Node node) {
    private static final int MAX_NESTING = 10;
    private static final int MAX_ALIASES = 10;

    /** A first line that is no key and no YAML at all. Its line end stays, and with it the numbers of the others. */
    private static final Pattern TITLE = Pattern.compile("\\A(\\s*+)[\\p{L}\\d][^:\\n]*+(?=\\n\\s*+\\S)");

    private static final Pattern FORGOTTEN_COLON =
            Pattern.compile("(?i).*=.*|[a-z-]+[ ;,]+(?:yes|no|true|false|on|off|operator)");

    static YamlValue read(Path file) throws RigFileException {
        String text = titleRemoved(TextFile.read(file));
        var options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_NESTING);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        try {
            Node root = new Yaml(options).compose(new StringReader(text));
            if (root == null) {
                throw new RigFileException(file + ": The file is empty.");
            }
            return new YamlValue(file, "The file", lineOf(root), root);
        } catch (MarkedYAMLException e) {
            throw new RigFileException(
                    file + ":" + (e.getProblemMark().getLine() + 1) + ": This is not valid YAML: " + explain(e) + ".");
        } catch (ReaderException e) {
            long line = text.substring(0, text.indexOf(e.getCodePoint()) + 1)
                    .lines()
                    .count();
            throw new RigFileException(
                    file + ":" + line + ": The line holds the control character " + Hex.u16(e.getCodePoint()) + ".");
        } catch (YAMLException e) {
            throw new RigFileException(file + ": " + e.getMessage() + ".");
        }
    }

    /** "isolated yes" is a key without its colon, not a title. */
    private static String titleRemoved(String text) {
        Matcher title = TITLE.matcher(text);
        return title.lookingAt()
                        && !FORGOTTEN_COLON.matcher(title.group().strip()).matches()
                ? title.replaceFirst("$1")
                : text;
    }

    private static String explain(MarkedYAMLException e) {
        if (e.getProblem().contains("(TAB)")) {
            return "it is indented with a tab; use spaces";
        }
        if (e.getProblem().contains("'`'")) {
            return "no value starts with `; if the line is a Markdown fence, remove it";
        }
        boolean startedEarlier = e.getContextMark() != null
                && e.getContextMark().getLine() != e.getProblemMark().getLine();
        return e.getProblem()
                + (startedEarlier
                        ? " (" + e.getContext() + " from line "
                                + (e.getContextMark().getLine() + 1) + ")"
                        : "");
    }

    /** The parser says what is wrong by an {@link IllegalArgumentException}. */
    <T> T as(Function<String, T> parser) throws RigFileException {
        if (!(node instanceof ScalarNode scalar)) {
            throw mistake(name + " must be a single value.");
        }
        try {
            return parser.apply(scalar.getValue().strip());
        } catch (IllegalArgumentException e) {
            throw mistake(String.valueOf(e.getMessage()));
        }
    }

    /** A single value counts as a list of one. */
    List<YamlValue> items() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> new YamlValue(file, "Each item of " + name, lineOf(item), item))
                    .toList();
        }
        return isBlank() ? List.of() : List.of(this);
    }

    /** The entries of a mapping, in their order, with their keys in lower case. */
    Map<String, YamlValue> entries() throws RigFileException {
        if (isBlank()) {
            return Map.of();
        }
        if (!(node instanceof MappingNode mapping)) {
            throw mistake(name + " must hold lines of the form 'key: value'.");
        }
        var entries = new LinkedHashMap<String, YamlValue>();
        for (NodeTuple entry : mapping.getValue()) {
            int keyLine = lineOf(entry.getKeyNode());
            String key =
                    new YamlValue(file, "A key", keyLine, entry.getKeyNode()).as(text -> text.toLowerCase(Locale.ROOT));
            var value = new YamlValue(file, "'" + key + "'", keyLine, entry.getValueNode());
            YamlValue earlier = entries.put(key, value);
            if (earlier != null) {
                throw value.mistake("'" + key + "' already stands in line " + earlier.line + ".");
            }
        }
        return entries;
    }

    /** A mapping that may have these keys and no others. */
    YamlSection section(String... keys) throws RigFileException {
        Map<String, YamlValue> entries = entries();
        for (Map.Entry<String, YamlValue> entry : entries.entrySet()) {
            if (!List.of(keys).contains(entry.getKey())) {
                throw entry.getValue()
                        .mistake("'" + entry.getKey() + "' is not known here. The keys are: " + String.join(", ", keys)
                                + ".");
            }
        }
        return new YamlSection(this, entries);
    }

    boolean isBlank() {
        return node instanceof ScalarNode scalar && scalar.getValue().isBlank();
    }

    RigFileException mistake(String sentence) {
        return new RigFileException(file + ":" + line + ": " + sentence);
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
