package dev.busproof.protocol;

/**
 * A file of sequences that a lab wrote.
 *
 * @param name by which other files include it
 */
public record SequenceText(String name, String text) {}
