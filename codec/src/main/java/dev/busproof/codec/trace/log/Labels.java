package dev.busproof.codec.trace.log;

import dev.busproof.codec.Layer;
import dev.busproof.codec.trace.Sighting;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words with which a line of hex names its direction or its layer, and the line without them. */
record Labels(Sighting.Way way, @Nullable Layer layer, String rest) {
    /** It looks at the first character before it tries each word, which makes it several times as fast. */
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?=[-<>c-u])(?:(-?>{1,3}|\\b(?:tx|out|sen[dt])\\b)|(<{1,3}-?|\\b(?:rx|in|recv|received)\\b)|\\b(knxip|cemi|tp1|emi[12]|ft12|usb|rf|lpdu|l_busmon)\\b)");

    static Labels takenFrom(String line) {
        if (!mayHaveOne(line)) {
            return new Labels(Sighting.Way.UNKNOWN, null, line);
        }
        Sighting.Way way = Sighting.Way.UNKNOWN;
        Layer layer = null;
        Matcher label = LABEL.matcher(line);
        var rest = new StringBuilder();
        while (label.find()) {
            label.appendReplacement(rest, " ");
            if (label.start(3) >= 0) {
                layer = Layer.byId(label.group(3).toLowerCase(Locale.ROOT)).orElse(null);
            } else {
                way = label.start(1) >= 0 ? Sighting.Way.SENT : Sighting.Way.RECEIVED;
            }
        }
        return new Labels(way, layer, label.appendTail(rest).toString());
    }

    /** Spares most lines the search. T and Z belong to times, and x to 0x. */
    private static boolean mayHaveOne(String line) {
        for (int i = 0; i < line.length(); i++) {
            char character = line.charAt(i);
            boolean afterDigit = i > 0 && line.charAt(i - 1) <= '9' && line.charAt(i - 1) >= '0';
            if (character > ';' && !afterDigit && !HexFormat.isHexDigit(character)) {
                return true;
            }
            if (character == '<' || character == '>') {
                return true;
            }
        }
        return false;
    }
}
