package dev.busproof.engine.wave;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.text.DecimalMark;
import dev.busproof.engine.measure.Uncertainty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a capture does not say of itself.
 *
 * @param channels those to judge; empty to take the ones that fit
 * @param sender the device, where the capture has frames of others too
 * @param vertical the expanded uncertainty of the instrument's voltages and currents
 */
public record Probing(List<String> channels, @Nullable IndividualAddress sender, Uncertainty vertical) {
    /** The gain error that data sheets commonly give for an 8-bit oscilloscope. */
    public static final String USUAL_UNCERTAINTY = "3 %";

    /** @throws IllegalArgumentException with a sentence for the user */
    public static Probing parse(List<String> channels, @Nullable String sender, @Nullable String vertical) {
        return new Probing(
                List.copyOf(channels),
                sender == null || sender.isBlank() ? null : IndividualAddress.parse(sender.strip()),
                Uncertainty.parse(
                        vertical == null || vertical.isBlank() ? USUAL_UNCERTAINTY : vertical,
                        DecimalMark::parseEither));
    }
}
