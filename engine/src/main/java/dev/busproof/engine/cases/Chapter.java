package dev.busproof.engine.cases;

/** A section of a suite's document that holds cases. */
public record Chapter(Suite suite, String number, String title) {}
