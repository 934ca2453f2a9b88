package dev.busproof.agent.driver.scpi;

import dev.busproof.codec.rf.Emission;
import dev.busproof.engine.measure.Tuning;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands in the commands of a rig file for the values that a case chooses. */
public final class Placeholders {
    private static final String HERTZ = "{hertz}";
    private static final String CHIP_RATE = "{chip-rate}";
    private static final String LEVEL = "{level}";
    private static final String CHIPS = "{chips}";
    private static final String OCTETS = "{octets}";
    private static final String NUMBER = "{frame-number}";
    private static final Pattern ANY = Pattern.compile("\\{[^}]*}");

    public static final List<String> OF_TUNING = List.of(HERTZ, CHIP_RATE);
    public static final List<String> OF_SETTING = List.of(HERTZ, CHIP_RATE, LEVEL);
    public static final List<String> OF_TELEGRAM = List.of(CHIPS, OCTETS, NUMBER);

    private Placeholders() {}

    /** Where none is known, braces are the instrument's own. */
    public static String check(String command, List<String> known) {
        Matcher found = ANY.matcher(command);
        while (!known.isEmpty() && found.find()) {
            if (!known.contains(found.group())) {
                throw new IllegalArgumentException(
                        found.group() + " is not known here. There are: " + String.join(", ", known) + ".");
            }
        }
        return command;
    }

    static String fill(String command, Tuning tuning) {
        return command.replace(HERTZ, tuning.hertz().toPlainString())
                .replace(CHIP_RATE, tuning.chipsPerSecond().toPlainString());
    }

    static String fill(String command, Tuning tuning, BigDecimal dbm) {
        return fill(command, tuning).replace(LEVEL, dbm.toPlainString());
    }

    static String fill(String command, Emission telegram) {
        return command.replace(CHIPS, telegram.chips().text())
                .replace(OCTETS, telegram.octets().toHex())
                .replace(NUMBER, Integer.toString(telegram.frame().orElseThrow().lfn()));
    }
}
