package dev.busproof.engine.inspect;

import org.jspecify.annotations.Nullable;

/**
 * A statement on a checklist, to which the inspector says yes or no.
 *
 * @param id unique within its case, and stable
 * @param evidence what must be attached for a yes to count, or null
 * @param onlyIf when it applies, or null if it always does
 * @param binding false for what the text only recommends, so that a no is recorded and is no fail
 * @param ofSetUp true for what only shows that a test was done right, so that a no leaves the case open
 */
public record Item(
        String id,
        String text,
        @Nullable String evidence,
        @Nullable String onlyIf,
        boolean binding,
        boolean ofSetUp) {
    public static Item demanded(String id, String text) {
        return new Item(id, text, null, null, true, false);
    }

    public static Item recommended(String id, String text) {
        return new Item(id, text, null, null, false, false);
    }

    public static Item ofSetUp(String id, String text) {
        return new Item(id, text, null, null, true, true);
    }

    public Item shownBy(String what) {
        return new Item(id, text, what, onlyIf, binding, ofSetUp);
    }

    public Item onlyIf(String condition) {
        return new Item(id, text, evidence, condition, binding, ofSetUp);
    }
}
