package dev.busproof.orchestrator.devices;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "One version of what a device is and declares.")
public record DeclarationView(
        UUID device,
        int version,
        String manufacturer,
        String model,
        String serial,
        String hardwareVersion,
        String firmwareVersion,
        Map<String, String> declaration,
        Map<String, String> parameters,
        String catalogVersion,
        String note,
        String createdBy,
        Instant createdAt) {

    public static DeclarationView of(Declaration stored) {
        Identity identity = stored.identity();
        return new DeclarationView(
                stored.id().deviceId(),
                stored.id().version(),
                identity.manufacturer(),
                identity.model(),
                identity.serial(),
                identity.hardwareVersion(),
                identity.firmwareVersion(),
                new TreeMap<>(stored.declaration()),
                new TreeMap<>(stored.parameters()),
                stored.catalogVersion(),
                stored.note(),
                stored.createdBy(),
                stored.createdAt());
    }
}
