package dev.busproof.codec.trace;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import org.jspecify.annotations.Nullable;

/**
 * A telegram from a trace file.
 *
 * @param number from 1, in the order in which the telegrams were heard
 * @param snapped whether the capture kept only the start of it
 */
public record TraceTelegram(
        long number, Sighting seen, Layer layer, @Nullable Route route, Octets octets, boolean snapped) {}
