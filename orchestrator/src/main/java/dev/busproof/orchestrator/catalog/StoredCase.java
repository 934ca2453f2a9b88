package dev.busproof.orchestrator.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

public record StoredCase(
        String id,
        String suite,
        String title,
        String purpose,
        String chapter,
        String document,
        String edition,
        CaseMode mode,
        List<String> equipment,
        boolean needsIsolatedRig,
        List<String> parameters,
        List<String> appliesIf,
        List<Erratum> errata) {
    public record Erratum(String id, String problem, String reading) {}

    boolean mentions(String words) {
        String text = String.join(" ", id, title, purpose, chapter).toLowerCase(Locale.ROOT);
        return Arrays.stream(words.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }
}
