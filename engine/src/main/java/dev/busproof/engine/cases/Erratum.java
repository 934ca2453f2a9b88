package dev.busproof.engine.cases;

/**
 * A place where the printed text is wrong, unclear or silent, and the reading that the cases take.
 *
 * @param id unique within the catalog, and stable, because reports cite it
 */
public record Erratum(String id, String problem, String reading) {}
