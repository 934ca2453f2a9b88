package dev.busproof.cli.remote;

/** The orchestrator gave no usable answer, but may later. The message is a sentence without its full stop. */
final class ServerAwayException extends Exception {
    private final boolean mayHaveActed;

    ServerAwayException(String message, boolean mayHaveActed) {
        super(message);
        this.mayHaveActed = mayHaveActed;
    }

    /** Whether the request may have been carried out all the same. */
    boolean mayHaveActed() {
        return mayHaveActed;
    }
}
