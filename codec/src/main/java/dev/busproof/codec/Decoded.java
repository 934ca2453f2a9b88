package dev.busproof.codec;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of decoding.
 *
 * @param frame absent if the octets end before the frame does; present in spite of other defects
 */
public record Decoded<T extends Frame>(Octets octets, Optional<T> frame, List<Defect> defects) {
    /** The frame, if it has no defect. */
    public Optional<T> valid() {
        return defects.isEmpty() ? frame : Optional.empty();
    }
}
