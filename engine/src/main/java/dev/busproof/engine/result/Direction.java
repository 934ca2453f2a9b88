package dev.busproof.engine.result;

/** Seen from the tester. */
public enum Direction {
    SENT,
    RECEIVED
}
