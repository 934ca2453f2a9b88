package dev.busproof.protocol;

import org.jspecify.annotations.Nullable;

/** A Kafka message that is too large, is not ours, or is of a version that this release does not know. */
public final class UnreadableMessageException extends Exception {
    public UnreadableMessageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
