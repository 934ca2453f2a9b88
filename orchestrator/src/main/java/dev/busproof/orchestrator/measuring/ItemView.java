package dev.busproof.orchestrator.measuring;

import dev.busproof.engine.inspect.Item;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Catalogs and sheets store it as it is, so a new component must be nullable. */
@Schema(description = "A statement on a checklist.")
public record ItemView(
        String id,
        String text,

        @Schema(description = "What must be attached for a yes to count.") @Nullable
        String evidence,

        @Schema(description = "When it applies; null if it always does.") @Nullable
        String onlyIf,

        @Schema(description = "False for a recommendation, to which a no is no fail.")
        boolean binding,

        @Schema(
                description =
                        "True for what only shows that a test was done right, to which a no leaves the case open.")
        @Nullable
        Boolean ofSetUp) {
    public static ItemView of(Item item) {
        return new ItemView(item.id(), item.text(), item.evidence(), item.onlyIf(), item.binding(), item.ofSetUp());
    }

    public Item toItem() {
        return new Item(id, text, evidence, onlyIf, binding, Boolean.TRUE.equals(ofSetUp));
    }
}
