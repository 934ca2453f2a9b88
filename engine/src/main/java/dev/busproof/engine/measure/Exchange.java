package dev.busproof.engine.measure;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One command to an instrument.
 *
 * @param received null where no answer was due or none came
 */
public record Exchange(
        Instant at,
        String instrument,
        String sent,
        @Nullable String received) {}
