package dev.busproof.agent.spool;

/** The state folder cannot be used, or an event cannot be kept. The message is a sentence for the user. */
public final class SpoolException extends RuntimeException {
    public SpoolException(String sentence) {
        super(sentence);
    }

    SpoolException(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
