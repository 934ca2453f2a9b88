package dev.busproof.engine.inspect;

/** What an inspector can say to an item. */
public enum Choice {
    YES,
    NO,
    NOT_APPLICABLE
}
