package dev.busproof.codec.trace;

/** A file that is refused. The message names the cause. */
public final class TraceException extends RuntimeException {
    public TraceException(String sentence) {
        super(sentence);
    }
}
