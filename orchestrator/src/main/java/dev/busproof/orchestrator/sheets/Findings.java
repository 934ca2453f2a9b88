package dev.busproof.orchestrator.sheets;

import dev.busproof.orchestrator.measuring.AnswerRecord;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.web.FieldError;
import dev.busproof.protocol.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the readings or the answers of a sheet come to.
 *
 * @param errors the entries that could not be read; they count as missing
 */
record Findings(
        Verdict verdict,
        String reason,
        @Nullable Measured measured,
        List<AnswerRecord> answers,
        List<FieldError> errors) {
    boolean isBlank() {
        return answers.stream().allMatch(entry -> entry.answer() == null)
                && (measured == null
                        || (measured.waveform() == null
                                && measured.readings().stream().allMatch(reading -> reading.value() == null)));
    }
}
