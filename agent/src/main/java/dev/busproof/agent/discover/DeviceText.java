package dev.busproof.agent.discover;

import dev.busproof.codec.knxip.Description;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Makes what devices say of themselves safe for a terminal and a file. */
public final class DeviceText {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    private DeviceText() {}

    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?").strip();
    }

    /** Empty if the device gives none. */
    public static String nameIn(Description description) {
        return description
                .deviceInfo()
                .map(info -> new String(info.name().toArray(), StandardCharsets.ISO_8859_1))
                .map(name -> printable(name.split("\0", -1)[0]))
                .orElse("");
    }
}
