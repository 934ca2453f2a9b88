package dev.busproof.orchestrator.sheets;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record ReadingRequest(
        @NotBlank @Size(max = 100) String quantity,

        @Schema(description = "A decimal, in the unit of the quantity unless one follows it: `10.2`, `10200 µA`.")
        @NotNull
        @Size(max = 200)
        String value,

        @Schema(
                description =
                        "Expanded (k = 2), in the unit of the value unless it names others: `0.05`, `0.5 % + 2 µA`.")
        @NotNull
        @Size(max = 200)
        String uncertainty) {}
