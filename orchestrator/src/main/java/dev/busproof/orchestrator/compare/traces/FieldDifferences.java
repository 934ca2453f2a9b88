package dev.busproof.orchestrator.compare.traces;

import dev.busproof.codec.Field;
import dev.busproof.orchestrator.compare.traces.TraceComparison.FieldDifference;
import dev.busproof.orchestrator.compare.traces.TraceComparison.FieldValue;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields in which two telegrams differ: first those that count, then those that are ignored. */
final class FieldDifferences {
    private static final int MOST_FIELDS = 40;
    private static final int LONGEST_VALUE = 400;

    private FieldDifferences() {}

    static List<FieldDifference> between(Gist left, Gist right) {
        Map<String, Part> lefts = byPath(left);
        Map<String, Part> rights = byPath(right);
        List<FieldDifference> found = Stream.concat(lefts.keySet().stream(), rights.keySet().stream())
                .distinct()
                // Telegrams of two kinds differ in nearly all, which says nothing.
                .filter(path ->
                        left.kind().equals(right.kind()) || (lefts.containsKey(path) && rights.containsKey(path)))
                .flatMap(path -> difference(lefts.get(path), rights.get(path)).stream())
                .sorted(Comparator.comparing(difference -> difference.ignored() != null))
                .toList();
        boolean explained = found.stream().anyMatch(difference -> difference.path() != null);
        return found.stream()
                .filter(difference -> !explained || !difference.name().equals(ExactReader.ALL_OCTETS))
                .limit(MOST_FIELDS)
                .toList();
    }

    private static Optional<FieldDifference> difference(@Nullable Part left, @Nullable Part right) {
        Part either = Objects.requireNonNull(left == null ? right : left);
        Allowance ignored = null;
        if (left != null && right != null && left.meaning().equals(right.meaning())) {
            if (left.field().value().equals(right.field().value())) {
                return Optional.empty();
            }
            ignored = left.allowance() == null ? right.allowance() : left.allowance();
        }
        Field field = either.field();
        return Optional.of(new FieldDifference(
                field.length() == 0 ? null : field.path(), field.label(), value(left), value(right), ignored));
    }

    private static @Nullable FieldValue value(@Nullable Part part) {
        if (part == null) {
            return null;
        }
        Field field = part.field();
        String text = field.value().length() > LONGEST_VALUE
                ? field.value().substring(0, LONGEST_VALUE) + "…"
                : field.value();
        return new FieldValue(
                text, part.meaning().equals(field.value()) ? null : part.meaning(), field.offset(), field.length());
    }

    private static Map<String, Part> byPath(Gist gist) {
        Map<String, Part> parts = new LinkedHashMap<>();
        gist.parts().forEach(part -> parts.put(part.field().path(), part));
        return parts;
    }
}
