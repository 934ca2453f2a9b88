package dev.busproof.engine.operator;

/** What became of a prompt. */
public sealed interface Answer {
    /** @param by who answered, for the record */
    record Given(String choice, String by) implements Answer {}

    /** @param reason a sentence */
    record None(String reason) implements Answer {}
}
