package dev.busproof.engine.settings;

import dev.busproof.codec.text.UserText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts the lines of a declaration file by their names, and checks each value. */
final class DeclarationReader {
    private static final int MAX_TITLE_LINES = 5;
    private static final int MAX_TEXT = 100;
    private static final Pattern SETTING_NAME = Pattern.compile("(?i)[a-z]+[._-][a-z._-]+");
    private static final Set<String> SECTIONS = Set.of("declaration", "parameters");
    /** A spreadsheet translates true and false when it saves them. */
    private static final Set<String> YES = Set.of("true", "yes", "on", "y", "1", "wahr", "ja", "vrai", "oui", "waar");

    private static final Set<String> NO =
            Set.of("false", "no", "off", "n", "0", "falsch", "nein", "faux", "non", "onwaar", "nee");

    private final ParameterSet knownItems;
    private final ParameterSet knownParameters;
    private final DeclarationFile file =
            new DeclarationFile(new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
    private final Map<String, Integer> lineOf = new HashMap<>();
    private int titleLines;
    private boolean hasRemarkColumn;

    /** The separator of a table whose heading puts the values first. */
    private @Nullable Character behindValues;

    DeclarationReader(ParameterSet knownItems, ParameterSet knownParameters) {
        this.knownItems = knownItems;
        this.knownParameters = knownParameters;
    }

    DeclarationFile read(UserText content) {
        if (content.text().stripLeading().startsWith("{")) {
            throw new IllegalArgumentException(
                    "The file is JSON. Write one 'name = value' to a line, or save a table as CSV.");
        }
        List<String> lines = content.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            int number = i + 1;
            try {
                String text = behindValues == null ? lines.get(i) : SettingLine.swapped(lines.get(i), behindValues);
                SettingLine.of(text).ifPresent(line -> take(line, number));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("Line " + number + ": " + e.getMessage(), e);
            }
        }
        if (lineOf.isEmpty()) {
            throw new IllegalArgumentException(
                    "The file declares nothing. It needs lines such as 'knxip.routing = false'.");
        }
        content.guessedLine()
                .ifPresent(line -> file.notes()
                        .add("Line " + line
                                + " is not UTF-8, so the file was read as Windows-1252. Check letters such as ü."));
        return file;
    }

    private void take(SettingLine line, int number) {
        String name =
                line.name().toLowerCase(Locale.ROOT).replaceAll("[ _]+", "-").replace("serial-number", "serial");
        Optional<ParameterDescription> item = find(knownItems, name);
        Optional<ParameterDescription> parameter = find(knownParameters, name);
        if (item.isPresent()) {
            put(file.declaration(), name, checked(knownItems, item.get(), valueOf(line)), number);
        } else if (parameter.isPresent()) {
            if (!line.value().isEmpty()) {
                put(file.parameters(), name, checked(knownParameters, parameter.get(), valueOf(line)), number);
            }
        } else if (DeclarationFile.IDENTITY.contains(name)) {
            put(file.identity(), name, text(valueOf(line)), number);
        } else if (!SECTIONS.contains(name) || !line.value().isEmpty()) {
            takeAsTitle(line, number);
        }
    }

    /** A misspelt name must not pass for a title, or its item would silently keep the default. */
    private void takeAsTitle(SettingLine line, int number) {
        String value = line.value().toLowerCase(Locale.ROOT);
        boolean setting = (SETTING_NAME.matcher(line.name()).matches() && !value.isEmpty())
                || line.separator() == '='
                || YES.contains(value)
                || NO.contains(value);
        if (setting || !lineOf.isEmpty() || ++titleLines > MAX_TITLE_LINES) {
            throw new IllegalArgumentException(
                    "'" + shortened(line.name())
                            + "' is no item of a declaration and no parameter. 'busproof catalog' and the device form list them.");
        }
        hasRemarkColumn = line.hasMoreCells();
        if (line.name().equalsIgnoreCase("value") && !value.isEmpty()) {
            behindValues = line.separator();
        }
        file.notes().add("Line " + number + " was taken for a title.");
    }

    private String valueOf(SettingLine line) {
        if (line.hasMoreCells() && !hasRemarkColumn) {
            throw new IllegalArgumentException(
                    "The '" + line.separator() + "' behind '" + shortened(line.value())
                            + "' could belong to the value or start a third column. Put the value in quotes, or give the table a heading.");
        }
        return line.value();
    }

    private static String checked(ParameterSet known, ParameterDescription setting, String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException(setting.name() + " has no value.");
        }
        String value = text.toLowerCase(Locale.ROOT);
        if (setting.type() == ParameterDescription.Type.FLAG && (YES.contains(value) || NO.contains(value))) {
            value = Boolean.toString(YES.contains(value));
        }
        known.check(setting.name(), value);
        return setting.type() == ParameterDescription.Type.DURATION ? value.replace(',', '.') : value;
    }

    private static String text(String value) {
        if (value.length() > MAX_TEXT) {
            throw new IllegalArgumentException(
                    "The text has " + value.length() + " characters; the limit is " + MAX_TEXT + ".");
        }
        return value;
    }

    private void put(Map<String, String> values, String name, String value, int number) {
        String earlier = values.put(name, value);
        if (earlier != null && !earlier.equals(value)) {
            throw new IllegalArgumentException(name + " has another value in line " + lineOf.get(name) + ".");
        }
        lineOf.put(name, number);
    }

    private static Optional<ParameterDescription> find(ParameterSet known, String name) {
        return known.descriptions().stream()
                .filter(setting -> setting.name().equals(name))
                .findFirst();
    }

    private static String shortened(String text) {
        return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "…" : text;
    }
}
