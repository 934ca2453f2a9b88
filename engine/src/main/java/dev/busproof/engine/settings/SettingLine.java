package dev.busproof.engine.settings;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name and a value on one line, parted by whatever follows the name: an equals sign or colon as people type them, or a
 * comma, semicolon or tab as spreadsheets write them.
 *
 * @param hasMoreCells whether a further cell of a table holds something
 */
record SettingLine(String name, char separator, String value, boolean hasMoreCells) {
    private static final String TABLE_SEPARATORS = ",;\t";
    private static final Pattern NAME = Pattern.compile("[\\s,;]*+(?:\"([^\"]*+)\"|([^=:,;\\t]*+)) *+([=:,;\\t]?)");
    private static final Pattern SILENT = Pattern.compile("[\\s,;\"]*+(?:#.*|//.*|---|(?i:sep=.)|\\x1A)?[\\s,;\"]*+");
    private static final Pattern COMMENT = Pattern.compile("\\s#\\s.*");

    /** Empty for a comment or an empty row. */
    static Optional<SettingLine> of(String line) {
        Matcher start = NAME.matcher(line);
        if (SILENT.matcher(line).matches() || !start.lookingAt()) {
            return Optional.empty();
        }
        String name = Objects.requireNonNullElse(start.group(1), start.group(2)).strip();
        char separator = start.group(3).isEmpty() ? ' ' : start.group(3).charAt(0);
        String rest = line.substring(start.end()).replaceFirst("^ +", "");
        // Editors line up the equals signs with tabs.
        if (separator == '\t' && rest.strip().startsWith("=")) {
            return of(name + rest.strip());
        }
        boolean table = TABLE_SEPARATORS.indexOf(separator) >= 0;
        return Optional.of(
                rest.startsWith("\"") ? quoted(name, separator, rest, table) : plain(name, separator, rest, table));
    }

    /** The line with its first two cells exchanged. */
    static String swapped(String line, char separator) {
        String cell = "( *+\"[^\"]*+(?:\"\"[^\"]*+)*+\" *+|[^" + separator + "]*+)";
        return SILENT.matcher(line).matches()
                ? line
                : line.replaceFirst("^" + cell + separator + cell, "$2" + separator + "$1");
    }

    private static SettingLine plain(String name, char separator, String rest, boolean table) {
        int end = table ? rest.indexOf(separator) : -1;
        String cell = end < 0 ? rest : rest.substring(0, end);
        // A spreadsheet writes no comments, and does not quote a # in a cell.
        String value = table ? cell : COMMENT.matcher(cell).replaceFirst("");
        return new SettingLine(
                name,
                separator,
                value.strip(),
                end >= 0 && !SILENT.matcher(rest.substring(end)).matches());
    }

    /** Within quotes, two quotes stand for one. */
    private static SettingLine quoted(String name, char separator, String rest, boolean table) {
        int end = rest.indexOf('"', 1);
        while (end >= 0 && rest.startsWith("\"\"", end)) {
            end = rest.indexOf('"', end + 2);
        }
        boolean more = end >= 0 && !SILENT.matcher(rest.substring(end + 1)).matches();
        if (end < 0 || (more && !table)) {
            throw new IllegalArgumentException("The quotes around the value do not match.");
        }
        return new SettingLine(
                name, separator, rest.substring(1, end).replace("\"\"", "\"").strip(), more);
    }
}
