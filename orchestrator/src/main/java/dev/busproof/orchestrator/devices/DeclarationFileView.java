package dev.busproof.orchestrator.devices;

import dev.busproof.engine.settings.DeclarationFile;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What a declaration file says. What it leaves out is left out here.")
public record DeclarationFileView(
        @Nullable String manufacturer,
        @Nullable String model,
        @Nullable String serial,
        @Nullable String hardwareVersion,
        @Nullable String firmwareVersion,
        Map<String, String> declaration,
        Map<String, String> parameters,

        @Schema(description = "What was passed over or guessed.")
        List<String> notes) {

    static DeclarationFileView of(DeclarationFile file) {
        Map<String, String> identity = file.identity();
        return new DeclarationFileView(
                identity.get("manufacturer"),
                identity.get("model"),
                identity.get("serial"),
                identity.get("hardware-version"),
                identity.get("firmware-version"),
                file.declaration(),
                file.parameters(),
                file.notes());
    }
}
