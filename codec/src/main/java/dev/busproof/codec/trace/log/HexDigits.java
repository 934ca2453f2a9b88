package dev.busproof.codec.trace.log;

import dev.busproof.codec.Octets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads octets from hex without throwing, since a file may have a million lines that are none. */
final class HexDigits {
    private static final String SEPARATORS = " \t,:;.-_$";

    private HexDigits() {}

    /** Null unless the text from there on is hex and separators. After 0x, one digit makes an octet. */
    static @Nullable Octets parse(String text, int from) {
        byte[] octets = new byte[(text.length() - from) / 2 + 1];
        int count = 0;
        int at = from;
        while (at < text.length()) {
            if (!HexFormat.isHexDigit(text.charAt(at))) {
                if (SEPARATORS.indexOf(text.charAt(at++)) < 0) {
                    return null;
                }
                continue;
            }
            boolean prefixed = text.startsWith("0x", at) || text.startsWith("0X", at);
            int start = prefixed ? at + 2 : at;
            at = endOfDigits(text, start);
            if (prefixed && at - start == 1) {
                octets[count++] = (byte) HexFormat.fromHexDigit(text.charAt(start));
            } else if (at == start || (at - start) % 2 != 0) {
                return null;
            }
            for (int i = start; i + 1 < at; i += 2) {
                octets[count++] = (byte)
                        (HexFormat.fromHexDigit(text.charAt(i)) << 4 | HexFormat.fromHexDigit(text.charAt(i + 1)));
            }
        }
        return Octets.copyOf(octets, 0, count);
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && HexFormat.isHexDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
