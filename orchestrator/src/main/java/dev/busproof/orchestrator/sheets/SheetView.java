package dev.busproof.orchestrator.sheets;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.orchestrator.catalog.CaseMode;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.equipment.UsedEquipment;
import dev.busproof.orchestrator.measuring.AnswerRecord;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.protocol.Verdict;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A `measure` or `inspect` case that was done without a rig. It never changes.")
public record SheetView(
        UUID id,

        @Schema(description = "Counts the sheets of the lab, for people.")
        long number,

        String lab,
        DeclarationView declared,
        String catalogVersion,
        @JsonProperty("case") String caseId,
        String title,
        CaseMode mode,
        Verdict verdict,
        @Schema(description = "Empty for a pass.") String reason,
        boolean simulated,
        @Nullable Measured measured,
        List<AnswerRecord> answers,

        @Schema(description = "All evidence, that of the answers included.")
        List<SheetFileView> files,

        List<UsedEquipment> equipment,

        @Schema(description = "Of calibrations that were overdue or unknown.")
        List<String> warnings,

        String note,
        LocalDate performedOn,
        String submittedBy,
        Instant submittedAt) {}
