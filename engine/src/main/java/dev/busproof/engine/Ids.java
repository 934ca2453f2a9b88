package dev.busproof.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The spelling of enum constants in files, JSON and on the command line: {@code NOT_RUN} is {@code not-run}. */
public final class Ids {
    private Ids() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Ids::of).toList();
    }

    /** @throws IllegalArgumentException naming the choices */
    public static <E extends Enum<E>> E parse(Class<E> type, String id) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + id + "' is not one of " + String.join(", ", all(type)) + "."));
    }
}
