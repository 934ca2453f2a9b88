package dev.busproof.codec.trace.log;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.trace.Sighting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a line of hex: perhaps a row number, a time and a label, and then the octets.
 *
 * @param layer if the line names it
 */
record HexLine(
        @Nullable ClockTime time,
        Sighting.Way way,
        @Nullable Layer layer,
        Octets octets) {
    private static final String START = "[\\s;,]*+";
    private static final Pattern CLOCK =
            Pattern.compile(START + "(?:\\d{1,9}+[\\s;,]++)??" + ClockTime.PATTERN + "(?!\\d|:\\p{XDigit})");
    private static final Pattern SECONDS = Pattern.compile(
            START
                    + "(?:\\d{1,9}+[\\s;]++|\\d{1,9}+,(?=\\d++\\.))??\\+?(\\d{1,10}+)(?:\\.(\\d{1,9}+)(?: ?s)?(?=[\\s;,]|: )|,(\\d{1,9}+)(?: ?s)?(?=[\\s;]))");
    /** A whole number could count anything, such as milliseconds. */
    private static final Pattern SECONDS_ALONE = Pattern.compile("\\+?(\\d{1,10}+)[.,](\\d{1,9}+)(?: ?s)?");

    /** A first cell of digits is no octet if the octets behind it are parted in another way. */
    private static final Pattern ROW_NUMBER =
            Pattern.compile(START + "\\d{1,10}+ *+([;,\\t])[\\s;,]*+(?=(?:(?!\\1).)++[\\s;,]*+$)");
    /** Seconds past this are a time since 1970, not since the start of the log. */
    private static final long YEAR_2000 = 946_684_800;

    /**
     * None if the line is not hex. Two if a comma and two digits stand behind its time, which are either a fraction or
     * the first octet.
     */
    static List<HexLine> readingsOf(String line) {
        Labels labels = Labels.takenFrom(line);
        String text = labels.rest();
        var readings = new ArrayList<HexLine>(2);
        Matcher clock = CLOCK.matcher(text);
        Matcher seconds = SECONDS.matcher(text);
        if (clock.lookingAt()) {
            add(readings, ClockTime.of(clock, 0), labels, clock.end());
            int fraction = clock.start(ClockTime.COMMA_FRACTION);
            if (couldBeAnOctet(text, fraction, clock.end())) {
                Matcher whole = CLOCK.matcher(text).region(0, fraction - 1);
                add(readings, whole.lookingAt() ? ClockTime.of(whole, 0) : null, labels, fraction);
            }
        } else if (seconds.lookingAt()) {
            String fraction = seconds.group(seconds.start(2) >= 0 ? 2 : 3);
            add(readings, inSeconds(seconds.group(1), fraction), labels, seconds.end());
            if (couldBeAnOctet(text, seconds.start(3), seconds.end())) {
                add(readings, null, labels, seconds.start(3));
            }
        }
        if (readings.isEmpty()) {
            add(readings, null, labels, behindRowNumber(text));
        }
        return readings;
    }

    /** For a cell that holds nothing else. */
    static Optional<ClockTime> timeAlone(String text) {
        Matcher seconds = SECONDS_ALONE.matcher(text);
        if (!seconds.matches()) {
            return ClockTime.parse(text, 0);
        }
        return Optional.of(inSeconds(seconds.group(1), seconds.group(2)));
    }

    private static ClockTime inSeconds(String digits, String fraction) {
        long whole = Long.parseLong(digits);
        return new ClockTime(ClockTime.withFraction(whole, fraction), whole > YEAR_2000, true);
    }

    private static int behindRowNumber(String text) {
        Matcher number = ROW_NUMBER.matcher(text);
        return number.lookingAt() ? number.end() : 0;
    }

    private static boolean couldBeAnOctet(String text, int start, int end) {
        return start >= 0 && end - start == 2 && text.startsWith(" ", end);
    }

    private static void add(List<HexLine> readings, @Nullable ClockTime time, Labels labels, int from) {
        Octets octets = HexDigits.parse(labels.rest(), from);
        if (octets != null && !octets.isEmpty()) {
            readings.add(new HexLine(time, labels.way(), labels.layer(), octets));
        }
    }
}
