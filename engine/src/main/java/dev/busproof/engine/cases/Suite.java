package dev.busproof.engine.cases;

/** The cases that come from one document of the standard. */
public record Suite(String id, String title, String document, String edition) {}
