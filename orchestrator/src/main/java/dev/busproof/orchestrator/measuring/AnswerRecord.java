package dev.busproof.orchestrator.measuring;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Sheets store it as it is, so a new component must be nullable. */
@Schema(description = "An item of a checklist, and the answer to it if one was given.")
public record AnswerRecord(ItemView item, @Nullable ItemAnswer answer, String note, List<UUID> files) {}
