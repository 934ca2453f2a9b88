package dev.busproof.orchestrator.catalog;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The reading taken where the printed text is wrong, unclear or lost.")
public record ErratumView(String id, String printed, String reading) {
    public static ErratumView of(StoredCase.Erratum erratum) {
        return new ErratumView(erratum.id(), erratum.problem(), erratum.reading());
    }
}
