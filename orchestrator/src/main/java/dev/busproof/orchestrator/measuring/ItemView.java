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
        boolean binding) {
    public static ItemView of(Item item) {
        return new ItemView(item.id(), item.text(), item.evidence(), item.onlyIf(), item.binding());
    }

    public Item toItem() {
        return new Item(id, text, evidence, onlyIf, binding);
    }
}
