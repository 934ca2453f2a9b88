package dev.busproof.agent.driver.serial;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** @param port a device file, or a name such as COM3 */
public record SerialSettings(String port, int baud) {
    public static final int USUAL_BAUD = 19_200;

    private static final List<Integer> BAUD_RATES =
            List.of(1200, 2400, 4800, 9600, USUAL_BAUD, 38_400, 57_600, 115_200);
    private static final Pattern PORT = Pattern.compile("/\\P{Cc}{1,255}|(?i:COM)\\d{1,3}");

    /** @throws IllegalArgumentException with a sentence for the user */
    public static String parsePort(String text) {
        if (!PORT.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text
                    + "' is not a serial port. Give its whole path, such as /dev/ttyUSB0, or a name such as COM3.");
        }
        return text;
    }

    /** @throws IllegalArgumentException with a sentence for the user */
    public static int parseBaud(String text) {
        return BAUD_RATES.stream()
                .filter(rate -> rate.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not one of the baud rates "
                        + BAUD_RATES.stream().map(String::valueOf).collect(Collectors.joining(", ")) + "."));
    }
}
