package dev.busproof.virtual.cemi;

import dev.busproof.codec.Octets;
import java.util.Map;

/** A table with other codes for L_Raw and L_Poll_Data, for {@link CemiFault#CEMI_OTHER_RAW_AND_POLL_CODES}. */
final class OwnCodes {
    private static final Map<Integer, Integer> OWN_OF_USUAL =
            Map.of(0x10, 0x12, 0x2F, 0x2C, 0x2D, 0x2A, 0x13, 0x14, 0x25, 0x26);

    private OwnCodes() {}

    /** Works in both directions, and leaves the usual codes without a meaning. */
    static Octets exchanged(Octets message) {
        if (message.isEmpty()) {
            return message;
        }
        int code = message.u8(0);
        int other = OWN_OF_USUAL.entrySet().stream()
                .filter(pair -> pair.getValue() == code)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(OWN_OF_USUAL.getOrDefault(code, code));
        return Octets.of(other).plus(message.from(1));
    }
}
