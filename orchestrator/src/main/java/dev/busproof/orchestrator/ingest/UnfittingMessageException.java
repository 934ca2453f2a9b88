package dev.busproof.orchestrator.ingest;

/** A message that can be read, but contradicts what is stored. */
final class UnfittingMessageException extends RuntimeException {
    UnfittingMessageException(String message) {
        super(message);
    }
}
