package dev.busproof.orchestrator.ingest;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * PostgreSQL takes no NUL in text, but a reason may quote one, as from a device's padded name. The verdict must not be
 * lost over that, so U+2400 SYMBOL FOR NULL takes its place. Telegrams travel as hex and are not touched.
 */
final class NulCharacters {
    private static final byte[] NUL = "u0000".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] SYMBOL = "u2400".getBytes(StandardCharsets.US_ASCII);

    private NulCharacters() {}

    /** JSON can hold a NUL only as this one escape, so every text of every message is covered. */
    static byte[] madeVisible(byte[] json) {
        byte[] visible = json.clone();
        boolean escaped = false;
        for (int i = 0; i + NUL.length <= json.length; i++) {
            if (escaped && Arrays.equals(json, i, i + NUL.length, NUL, 0, NUL.length)) {
                System.arraycopy(SYMBOL, 0, visible, i, SYMBOL.length);
            }
            escaped = !escaped && json[i] == '\\';
        }
        return visible;
    }
}
