package dev.busproof.codec;

import java.util.Locale;

/**
 * A way in which a frame breaks the rules of its format. A code that is merely unknown to us is not a defect.
 *
 * @param field the path of the field at fault; empty where there is none, or where no field tree was built
 */
public record Defect(Kind kind, String field, int offset, String message) {
    /** What sort of rule is broken. */
    public enum Kind {
        TRUNCATED,
        TRAILING_OCTETS,
        WRONG_LENGTH,
        WRONG_CHECK_OCTET,
        ILLEGAL_VALUE;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
