package dev.busproof.engine.yaml;

import dev.busproof.codec.Hex;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** What stands between people's files and the YAML parser: title lines, and complaints that say what to do. */
final class YamlSyntax {
    /** A first line that is no key and no YAML at all. Its line end stays, and with it the numbers of the others. */
    private static final Pattern TITLE = Pattern.compile("\\A(\\s*+)[\\p{L}\\d][^:\\n]*+(?=\\n\\s*+\\S)");

    private static final Pattern FORGOTTEN_COLON = Pattern.compile(
            "(?i).*=.*|[a-z-]+[ ;,]+(?:yes|no|true|false|on|off|operator|coupler|usb-interface|line|auto|assisted)");

    private YamlSyntax() {}

    /** "isolated yes" is a key without its colon, not a title. */
    static String withoutTitle(String text) {
        Matcher title = TITLE.matcher(text);
        return title.lookingAt()
                        && !FORGOTTEN_COLON.matcher(title.group().strip()).matches()
                ? title.replaceFirst("$1")
                : text;
    }

    static FileMistake explain(String file, String text, YAMLException problem) {
        if (problem instanceof MarkedYAMLException marked) {
            return new FileMistake(
                    file, marked.getProblemMark().getLine() + 1L, "This is not valid YAML: " + cause(marked) + ".");
        }
        if (problem instanceof ReaderException unreadable) {
            int character = unreadable.getCodePoint();
            long line = text.substring(0, text.indexOf(character) + 1).lines().count();
            return new FileMistake(file, line, "The line holds the control character " + Hex.u16(character) + ".");
        }
        return new FileMistake(file, problem.getMessage() + ".");
    }

    private static String cause(MarkedYAMLException e) {
        if (e.getProblem().contains("(TAB)")) {
            return "it is indented with a tab; use spaces";
        }
        if (e.getProblem().contains("'`'")) {
            return "no value starts with `; if the line is a Markdown fence, remove it";
        }
        if (e.getProblem().matches("expected ',' or '[]}]', but got \\{")) {
            return "a value with ${...} needs quotes within braces or brackets";
        }
        boolean startedEarlier = e.getContextMark() != null
                && e.getContextMark().getLine() != e.getProblemMark().getLine();
        return e.getProblem()
                + (startedEarlier
                        ? " (" + e.getContext() + " from line "
                                + (e.getContextMark().getLine() + 1) + ")"
                        : "");
    }
}
