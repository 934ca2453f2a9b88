package dev.busproof.orchestrator.compare.traces;

/**
 * All that is kept of a telegram while two traces are aligned.
 *
 * @param faulted whether the device sent it and a check of it failed
 */
record Mark(long number, int step, boolean sent, int kind, long fingerprint, boolean faulted) {
    boolean equalsInContent(Mark other) {
        return fingerprint == other.fingerprint;
    }
}
