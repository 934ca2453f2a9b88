package dev.busproof.orchestrator.sheets;

import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.web.FieldError;
import dev.busproof.protocol.Verdict;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "What a sheet would come to. Entries with an error count as missing, and keep it from being submitted.")
public record SheetPreview(
        Verdict verdict,
        String reason,
        boolean simulated,
        @Nullable Measured measured,
        List<String> warnings,
        List<FieldError> errors) {}
