package dev.busproof.engine.inspect;

/** The inspector's word on one item. */
public record Reply(String item, Choice choice, String note, boolean hasEvidence) {}
