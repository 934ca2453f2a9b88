package dev.busproof.orchestrator.catalog;

import dev.busproof.orchestrator.measuring.ItemView;
import dev.busproof.orchestrator.measuring.QuantityView;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
        List<Erratum> errata,
        boolean onlyByName,
        @Nullable Outline outline,
        List<QuantityView> quantities,
        List<ItemView> checklist,
        boolean sheetOnly,
        List<String> dependsOn,
        @Nullable DriversView drivers) {
    /** Versions that an earlier release stored have none of these lists. */
    public StoredCase {
        quantities = Objects.requireNonNullElse(quantities, List.of());
        checklist = Objects.requireNonNullElse(checklist, List.of());
        dependsOn = Objects.requireNonNullElse(dependsOn, appliesIf);
    }

    /** Versions that an earlier release stored have none. */
    public record Outline(List<Step> steps, List<Fault> faults) {
        public record Step(String phase, String title) {}

        public record Fault(String id, String description) {}
    }

    public record Erratum(String id, String problem, String reading) {}

    boolean mentions(String words) {
        String text = String.join(" ", id, title, purpose, chapter).toLowerCase(Locale.ROOT);
        return Arrays.stream(words.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }
}
