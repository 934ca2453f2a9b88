package dev.busproof.engine.result;

/** The part of a case that a step belongs to. It decides what a check that does not hold means. */
public enum Phase {
    PREPARE,
    TEST,
    CLEAN_UP
}
