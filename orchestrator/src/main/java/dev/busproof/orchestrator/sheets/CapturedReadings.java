package dev.busproof.orchestrator.sheets;

import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.wave.Evaluation;
import dev.busproof.engine.wave.Probing;
import dev.busproof.engine.wave.Waveform;
import dev.busproof.orchestrator.measuring.WaveformChoice;
import dev.busproof.orchestrator.web.FieldError;
import dev.busproof.orchestrator.web.ProblemException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the waveform of a sheet shows.
 *
 * @param used how it was read, with nothing left to a default
 * @param errors why it could not be read
 */
record CapturedReadings(List<Reading> readings, @Nullable WaveformChoice used, List<FieldError> errors) {
    static final CapturedReadings NONE = new CapturedReadings(List.of(), null, List.of());

    private static final String FIELD = "waveform";

    static CapturedReadings of(
            Captures captures, SheetFileView file, WaveformChoice choice, List<Quantity> quantities) {
        if (quantities.stream().allMatch(quantity -> quantity.feature() == null)) {
            throw ProblemException.invalid(FIELD, "The case takes no waveform.");
        }
        try {
            String vertical = Optional.ofNullable(choice.verticalUncertainty())
                    .filter(text -> !text.isBlank())
                    .orElse(Probing.USUAL_UNCERTAINTY);
            Probing probing =
                    Probing.parse(Objects.requireNonNullElse(choice.channels(), List.of()), choice.sender(), vertical);
            var evaluation = new Evaluation(captures.open(file.id()).capture(), probing, file.name());
            List<String> channels = evaluation.channelsOf(quantities).stream()
                    .map(Waveform::name)
                    .toList();
            String sender = Objects.toString(probing.sender(), null);
            return new CapturedReadings(
                    evaluation.readings(quantities),
                    new WaveformChoice(file.id(), channels, sender, vertical),
                    List.of());
        } catch (IllegalArgumentException e) {
            return new CapturedReadings(
                    List.of(), null, List.of(new FieldError(FIELD, file.name() + ": " + e.getMessage())));
        }
    }
}
