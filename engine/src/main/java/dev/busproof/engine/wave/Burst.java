package dev.busproof.engine.wave;

import dev.busproof.codec.link.IndividualAddress;
import java.util.List;
import java.util.Optional;

/** Characters that follow each other without a pause: a frame, or an acknowledgement. */
public record Burst(List<SerialCharacter> characters) {
    private static final int SHORTEST_FRAME = 7;
    private static final int FIXED_CONTROL_BITS = 0x53;
    private static final int DATA_FRAME = 0x10;
    private static final int STANDARD_FORMAT = 0x80;

    public double start() {
        return characters.get(0).start();
    }

    public double end() {
        return characters.get(characters.size() - 1).end();
    }

    /** Empty for all but a data frame whose first characters are sound. */
    public Optional<IndividualAddress> sender() {
        int control = characters.get(0).octet();
        int at = (control & STANDARD_FORMAT) == 0 ? 2 : 1;
        if (characters.size() < SHORTEST_FRAME
                || (control & FIXED_CONTROL_BITS) != DATA_FRAME
                || !characters.subList(0, at + 2).stream().allMatch(SerialCharacter::isSound)) {
            return Optional.empty();
        }
        int high = characters.get(at).octet();
        return Optional.of(IndividualAddress.of(
                high >> 4, high & 0x0F, characters.get(at + 1).octet()));
    }

    /** Whether it is a single character, as an acknowledgement is. */
    boolean isLone() {
        return characters.size() == 1;
    }

    /** Whether most of it reads as TP1, which ripple and noise do not. */
    boolean isTraffic() {
        return 2 * characters.stream().filter(SerialCharacter::isSound).count() > characters.size();
    }
}
