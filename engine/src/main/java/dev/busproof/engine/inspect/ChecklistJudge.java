package dev.busproof.engine.inspect;

import dev.busproof.engine.result.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a checklist its verdict. */
public final class ChecklistJudge {
    /** @param reason empty for a pass */
    public record Conclusion(Verdict verdict, String reason) {}

    private final List<String> failures = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final List<String> exemptions = new ArrayList<>();
    private boolean confirmed;

    private ChecklistJudge() {}

    /** @throws IllegalArgumentException with a sentence for the user, if a reply does not fit the checklist */
    public static Conclusion judge(List<Item> checklist, List<Reply> replies) {
        requireJudgeable(checklist);
        var byItem = new HashMap<String, Reply>();
        for (Reply reply : replies) {
            requireFit(checklist, reply);
            if (byItem.put(reply.item(), reply) != null) {
                throw new IllegalArgumentException("There are two answers to " + reply.item() + ".");
            }
        }
        var judge = new ChecklistJudge();
        checklist.forEach(item -> judge.add(item, byItem.get(item.id())));
        return judge.conclude();
    }

    /** Refuses a checklist that would pass whatever is answered. */
    public static void requireJudgeable(List<Item> checklist) {
        if (checklist.stream().noneMatch(item -> item.binding() && !item.ofSetUp())
                || checklist.stream().map(Item::id).distinct().count() < checklist.size()) {
            throw new IllegalArgumentException("A checklist needs an item that binds, and an id for each item.");
        }
    }

    /** @throws IllegalArgumentException naming the items that there are */
    public static Item find(List<Item> checklist, String id) {
        return checklist.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The checklist has no item '" + id + "'. It has: "
                        + checklist.stream().map(Item::id).collect(Collectors.joining(", ")) + "."));
    }

    /** @throws IllegalArgumentException with a sentence for the user */
    public static void requireFit(List<Item> checklist, Reply reply) {
        Item item = find(checklist, reply.item());
        if (reply.choice() == Choice.NOT_APPLICABLE && item.onlyIf() == null) {
            throw new IllegalArgumentException("The item " + item.id() + " always applies.");
        }
        if (reply.choice() != Choice.YES && reply.note().isBlank()) {
            throw new IllegalArgumentException("An answer other than yes needs a note that says why.");
        }
    }

    private void add(Item item, @Nullable Reply reply) {
        if (reply == null) {
            doubts.add("Not answered: " + item.text());
        } else if (reply.choice() == Choice.YES && item.evidence() != null && !reply.hasEvidence()) {
            doubts.add("No evidence is attached for: " + item.text());
        } else if (item.binding()) {
            String noted = item.text() + " (" + reply.note() + ")";
            switch (reply.choice()) {
                case YES -> confirmed |= !item.ofSetUp();
                case NO -> (item.ofSetUp() ? doubts : failures).add("Not met: " + noted);
                case NOT_APPLICABLE -> exemptions.add("Does not apply: " + noted);
            }
        }
    }

    private Conclusion conclude() {
        if (!failures.isEmpty()) {
            return new Conclusion(Verdict.FAIL, String.join(" ", failures));
        }
        if (!doubts.isEmpty()) {
            return new Conclusion(Verdict.INCONCLUSIVE, String.join(" ", doubts));
        }
        return confirmed
                ? new Conclusion(Verdict.PASS, "")
                : new Conclusion(Verdict.NOT_APPLICABLE, String.join(" ", exemptions));
    }
}
