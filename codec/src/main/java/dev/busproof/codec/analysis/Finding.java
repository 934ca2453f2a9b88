package dev.busproof.codec.analysis;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something in a trace that breaks a rule.
 *
 * @param telegram the number of the telegram that shows it
 * @param place that telegram's packet or line in the file
 * @param clause where the standard has the rule; null for a defect that the decoder found, which the field names
 * @param related another telegram that the message speaks of
 * @param field the path of the field at fault
 */
public record Finding(
        Kind kind,
        long telegram,
        long place,
        String message,
        @Nullable String clause,
        @Nullable Long related,
        @Nullable String field) {
    /** What sort of rule is broken. */
    public enum Kind {
        BAD_LENGTH,
        BAD_CHECK_OCTET,
        ILLEGAL_VALUE,
        SEQUENCE_GAP,
        SEQUENCE_REUSED,
        MISSING_ACK,
        MISSING_ANSWER,
        LATE_ANSWER,
        WRONG_FORMAT,
        FALSE_REPEAT,
        BAD_TIMING;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
