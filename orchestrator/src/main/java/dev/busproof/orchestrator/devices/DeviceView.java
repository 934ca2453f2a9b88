package dev.busproof.orchestrator.devices;

import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record DeviceView(
        UUID id,
        String lab,
        @Nullable NamedView customer,

        @Schema(description = "The rig that holds it.") @Nullable
        NamedView rig,

        @Schema(description = "The newest version.") DeclarationView declared) {}
