package dev.busproof.engine.result;

/** The check that decided a verdict, and the step that made it. */
public record Finding(int step, Check check) {}
