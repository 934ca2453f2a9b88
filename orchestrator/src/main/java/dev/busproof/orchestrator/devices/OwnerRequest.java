package dev.busproof.orchestrator.devices;

import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record OwnerRequest(
        @Schema(description = "The account of a customer of the lab, or null for none.") @Nullable
        UUID customer) {}
