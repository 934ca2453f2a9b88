package dev.busproof.embedded;

/** A service could not be started. The message is a sentence for the user. */
public final class ServiceException extends RuntimeException {
    public ServiceException(String sentence) {
        super(sentence);
    }

    public ServiceException(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
