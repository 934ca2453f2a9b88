package dev.busproof.codec.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * The Unicode encoding that the start of a text shows: by its byte order mark, or by the zeros beside its first
 * character, as YAML 1.2, 5.2 and XML 1.0, appendix F have it. A start that shows none is taken for UTF-8.
 *
 * @param markLength in octets; 0 without a byte order mark
 */
public record TextEncoding(Charset charset, int markLength) {
    /** How many octets {@link #of} looks at. */
    public static final int START = 4;

    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    public static TextEncoding of(byte[] start) {
        for (Charset charset : List.of(
                UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, StandardCharsets.UTF_8)) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
                return new TextEncoding(charset, mark.length);
            }
        }
        return new TextEncoding(byZeros(start), 0);
    }

    private static Charset byZeros(byte[] start) {
        if (start.length < 2) {
            return StandardCharsets.UTF_8;
        }
        boolean secondPairZero = start.length >= START && start[2] == 0 && start[3] == 0;
        if (start[0] == 0 && start[1] == 0) {
            return start.length >= START && !secondPairZero ? UTF_32BE : StandardCharsets.UTF_8;
        }
        if (start[1] == 0) {
            return secondPairZero ? UTF_32LE : StandardCharsets.UTF_16LE;
        }
        return start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
