package dev.busproof.catalog.sequences;

/**
 * A file of sequences that a lab wrote.
 *
 * @param name by which messages name it and other files include it
 */
public record SequenceSource(String name, String text) {}
