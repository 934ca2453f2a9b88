package dev.busproof.engine.result;

/** A value that a clause asks to have reported. The unit is empty for a count or a word. */
public record Measurement(String name, String value, String unit) {}
