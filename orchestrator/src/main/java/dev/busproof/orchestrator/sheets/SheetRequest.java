package dev.busproof.orchestrator.sheets;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.orchestrator.measuring.DecisionRuleId;
import dev.busproof.orchestrator.measuring.WaveformChoice;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record SheetRequest(
        @Schema(description = "Chosen by the client, so that a request which is sent twice makes one sheet.") @Nullable
        UUID id,

        @NotNull UUID device,

        @Schema(description = "The newest if left out.") @Nullable
        Integer declarationVersion,

        @Schema(description = "The current one if left out.") @Size(max = 100) @Nullable
        String catalogVersion,

        @JsonProperty("case") @NotBlank @Size(max = 100) String caseId,

        @Schema(description = "Always true for a device on a virtual rig.") @Nullable
        Boolean simulated,

        @Schema(description = "If left out, the device's parameter `decision-rule`, or else `guard-band`.") @Nullable
        DecisionRuleId decisionRule,

        @Schema(description = "If left out, those of `readingsFile`.") @Size(max = 500) @Nullable
        List<@NotNull @Valid ReadingRequest> readings,

        @Schema(description = "The uploaded CSV file that the readings came from.") @Nullable
        UUID readingsFile,

        @Schema(description = "It gives the readings of the quantities that have a `feature`.") @Valid @Nullable
        WaveformChoice waveform,

        @Size(max = 500) @Nullable List<@NotNull @Valid ItemAnswerRequest> answers,

        @Schema(description = "Evidence for the sheet as a whole.") @Size(max = 20) @Nullable
        List<@NotNull UUID> files,

        @Schema(description = "Ids from the lab's register.") @Size(max = 50) @Nullable
        List<@NotNull UUID> equipment,

        @Schema(description = "Today if left out. Calibrations are held against this day.") @Nullable
        LocalDate performedOn,

        @Size(max = 4000) @Nullable String note) {}
