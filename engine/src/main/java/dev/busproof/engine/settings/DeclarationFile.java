package dev.busproof.engine.settings;

import dev.busproof.codec.text.UserText;
import java.util.List;
import java.util.Map;

/**
 * A device's declaration as a text file, with a name and its value on each line. docs/devices.md has the format.
 *
 * @param identity by the names in {@link #IDENTITY}
 * @param notes what the reader passed over or had to guess
 */
public record DeclarationFile(
        Map<String, String> identity,
        Map<String, String> declaration,
        Map<String, String> parameters,
        List<String> notes) {
    public static final int MAX_SIZE = 64 * 1024;
    public static final List<String> IDENTITY =
            List.of("manufacturer", "model", "serial", "hardware-version", "firmware-version");

    /** @throws IllegalArgumentException with a sentence that names the line and the cause */
    public static DeclarationFile read(byte[] octets, ParameterSet items, ParameterSet parameters) {
        if (octets.length > MAX_SIZE) {
            throw new IllegalArgumentException(
                    "The file is larger than " + MAX_SIZE / 1024 + " KiB, the limit for a declaration.");
        }
        return new DeclarationReader(items, parameters).read(UserText.decode(octets));
    }
}
