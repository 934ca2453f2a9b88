package dev.busproof.codec.trace;

import dev.busproof.codec.Layer;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a trace file once it has been read.
 *
 * @param cutOff where and why the file ends early; null if it was read to its proper end
 * @param from the earliest time of a telegram; null without time stamps, as {@code to} is
 */
public record Reading(
        TraceFormat format,
        long telegrams,
        Set<Layer> layers,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable String cutOff,
        List<String> notes) {}
