package dev.busproof.protocol;

/** The check that decided a verdict, and the step that made it. */
public record Finding(int step, Check check) {}
