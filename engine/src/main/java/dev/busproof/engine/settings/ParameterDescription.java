package dev.busproof.engine.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a form needs to ask for a parameter or a declaration item. Values are text, in the notation of their type.
 *
 * @param min the least value of an integer or a duration
 * @param choices the values of a choice
 */
public record ParameterDescription(
        String name,
        String label,
        String help,
        Type type,
        String defaultValue,
        @Nullable String min,
        @Nullable String max,
        List<String> choices) {
    /** The notation of a value. */
    public enum Type {
        /** Decimal, or hex after 0x. */
        INTEGER,
        /** A number with ms, s or min. */
        DURATION,
        /** true or false. */
        FLAG,
        CHOICE,
        GROUP_ADDRESS,
        INDIVIDUAL_ADDRESS,
        /** One line, in a notation that the help explains. */
        TEXT
    }
}
