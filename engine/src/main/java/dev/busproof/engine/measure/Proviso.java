package dev.busproof.engine.measure;

import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which devices a quantity concerns. An item of the declaration is set if it is a yes, or a number other than 0.
 *
 * @param anyOf alternatives, each with the items that must be set and those that must not
 */
public record Proviso(List<Map<String, Boolean>> anyOf) {
    public static final Proviso ALWAYS = new Proviso(List.of(Map.of()));

    public static Proviso of(Parameter<?>... items) {
        var all = new TreeMap<String, Boolean>();
        Stream.of(items).forEach(item -> all.put(item.name(), true));
        return new Proviso(List.of(all));
    }

    public static Proviso not(Parameter<?> item) {
        return new Proviso(List.of(Map.of(item.name(), false)));
    }

    public Proviso or(Proviso other) {
        return new Proviso(
                Stream.concat(anyOf.stream(), other.anyOf.stream()).distinct().toList());
    }

    public Proviso and(Proviso other) {
        return new Proviso(anyOf.stream()
                .flatMap(mine -> other.anyOf.stream().flatMap(theirs -> both(mine, theirs).stream()))
                .distinct()
                .toList());
    }

    public List<String> items() {
        return anyOf.stream().flatMap(all -> all.keySet().stream()).distinct().toList();
    }

    /** @param declared with the defaults filled in */
    public boolean holds(Map<String, String> declared) {
        return anyOf.stream()
                .anyMatch(all ->
                        all.entrySet().stream().allMatch(item -> isSet(declared, item.getKey()) == item.getValue()));
    }

    private static boolean isSet(Map<String, String> declared, String item) {
        String value = Objects.requireNonNull(declared.get(item), item).strip();
        return value.matches("\\d.*") ? !value.matches("(0[xX])?0+") : Parameter.parseFlag(value);
    }

    private static Optional<Map<String, Boolean>> both(Map<String, Boolean> one, Map<String, Boolean> other) {
        var all = new TreeMap<>(one);
        all.putAll(other);
        return all.entrySet().containsAll(one.entrySet()) ? Optional.of(all) : Optional.empty();
    }

    @Override
    public String toString() {
        return anyOf.stream()
                .map(all -> all.entrySet().stream()
                        .map(item -> (item.getValue() ? "" : "not ") + item.getKey())
                        .collect(Collectors.joining(" and ")))
                .collect(Collectors.joining(", or "));
    }
}
