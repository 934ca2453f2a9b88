package dev.busproof.orchestrator.reports.content;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignLab;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.documents.DeviceWords;
import dev.busproof.orchestrator.documents.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What an amendment changes, in sentences. */
public final class Changes {
    private final List<String> found = new ArrayList<>();
    private final Dossier before;
    private final Dossier after;

    private Changes(Dossier before, Dossier after) {
        this.before = before;
        this.after = after;
    }

    public static List<String> between(Dossier before, Dossier after) {
        var changes = new Changes(before, after);
        changes.particulars();
        changes.cases();
        return changes.found;
    }

    private void particulars() {
        compare("The conclusion", dossier -> Outcomes.of(dossier.conclusion()));
        compare("The item", dossier -> DeviceWords.label(dossier.device()));
        compare("The declaration", dossier -> "version " + dossier.device().version());
        compare("The basis", dossier -> dossier.simulated() ? "with simulated results" : "without simulated results");
        compare(
                "The list of laboratories",
                dossier -> dossier.labs().stream().map(CampaignLab::name).collect(Collectors.joining(", ")));
        compare("The customer", dossier -> dossier.particulars().customerName());
        compare("The customer's address", dossier -> dossier.particulars().customerAddress());
        compare("The laboratory's address", dossier -> dossier.particulars().labAddress());
        compare("The place of testing", dossier -> dossier.particulars().placeOfTesting());
        compare(
                "The date of receipt",
                dossier -> Objects.toString(dossier.particulars().receivedOn(), ""));
        compare("The item's condition", dossier -> dossier.particulars().itemCondition());
        compare("The text on deviations", dossier -> dossier.particulars().deviations());
        compare("The text on exclusions", dossier -> dossier.particulars().exclusions());
    }

    private void compare(String subject, Function<Dossier, String> value) {
        String old = value.apply(before);
        String now = value.apply(after);
        if (!old.equals(now)) {
            found.add(subject + " was " + quoted(old) + " and is now " + quoted(now) + ".");
        }
    }

    private static String quoted(String text) {
        return text.isBlank() ? "empty" : "“" + text.strip().replaceAll("\\s*\\R\\s*", ", ") + "”";
    }

    private void cases() {
        Map<String, CampaignCase> earlier = new LinkedHashMap<>();
        before.cases().forEach(entry -> earlier.put(entry.id(), entry));
        for (CampaignCase now : after.cases()) {
            CampaignCase old = earlier.remove(now.id());
            if (old == null) {
                found.add(now.id() + " was added.");
            } else {
                compare(old, now);
            }
        }
        earlier.keySet().forEach(id -> found.add(id + " was taken out."));
    }

    private void compare(CampaignCase old, CampaignCase now) {
        List<String> parts = new ArrayList<>();
        if (old.standing() != now.standing()) {
            parts.add("the result was " + quoted(Outcomes.of(old.standing())) + " and is now "
                    + quoted(Outcomes.of(now.standing())));
        }
        int attempts = now.attempts().size() - old.attempts().size();
        int decisions = now.decisions().size() - old.decisions().size();
        if (attempts > 0) {
            parts.add(Words.count(attempts, "further attempt"));
        }
        if (decisions > 0) {
            parts.add(Words.count(decisions, "further decision"));
        }
        if (!parts.isEmpty()) {
            found.add(now.id() + ": " + String.join("; ", parts) + ".");
        }
    }
}
