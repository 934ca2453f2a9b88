package dev.busproof.codec.tp1.rules;

/** What characters are, going by their first and by what went before them. */
public enum Role {
    STANDARD_FRAME,
    EXTENDED_FRAME,
    POLL_REQUEST,
    /** A single character behind a data frame, whatever its value. */
    ACKNOWLEDGEMENT,
    /** A single character in a slot of a poll, other than FILL. */
    POLL_ANSWER,
    FILL,
    /** Nothing that the link layer knows. */
    NOISE;

    public boolean isData() {
        return this == STANDARD_FRAME || this == EXTENDED_FRAME;
    }

    /** Whether it opens a message cycle. */
    public boolean isRequest() {
        return isData() || this == POLL_REQUEST;
    }
}
