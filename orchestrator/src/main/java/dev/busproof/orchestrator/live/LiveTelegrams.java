package dev.busproof.orchestrator.live;

import dev.busproof.orchestrator.trace.TelegramView;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The next telegrams, in order: append them.")
public record LiveTelegrams(
        @Schema(enumeration = "telegrams") String type, List<TelegramView> telegrams) implements LiveMessage {
    LiveTelegrams(List<TelegramView> telegrams) {
        this("telegrams", telegrams);
    }
}
