package dev.busproof.engine.cases;

/** A case's suite and its clause in the source document, written {@code knxip/3.5.2}. */
public record CaseId(String suite, String clause) {
    @Override
    public String toString() {
        return suite + "/" + clause;
    }
}
