package dev.busproof.orchestrator.measuring;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Sheets store it as it is, so a new component must be nullable. */
@Schema(description = "An uploaded capture of an oscilloscope or a logic analyser, and how it is read.")
public record WaveformChoice(
        @NotNull UUID file,

        @Schema(description = "Needed only where several fit. A sheet records those that were judged.")
        @Size(max = 2)
        @Nullable
        List<@NotBlank @Size(max = 200) String> channels,

        @Schema(description = "The address of the device, where the capture has frames of others too.")
        @Size(max = 20)
        @Nullable
        String sender,

        @Schema(description = "Of the oscilloscope and its probe (k = 2). `3 %` if left out.")
        @Size(max = 100)
        @Nullable
        String verticalUncertainty) {}
