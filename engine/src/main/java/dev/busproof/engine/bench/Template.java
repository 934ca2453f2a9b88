package dev.busproof.engine.bench;

import dev.busproof.codec.Dissection;
import dev.busproof.codec.Field;
import dev.busproof.codec.Frame;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One frame of an {@link Expected}.
 *
 * @param open the paths whose values are not compared
 * @param scope the paths that are compared; empty for all
 * @param ignored the paths that are left out of that
 */
record Template(Dissection frame, List<String> open, List<String> scope, List<String> ignored) {
    /** @param field the path in the received frame, or null if it has no field to point at */
    record Difference(@Nullable String field, int offset, String expected, String received) {}

    static Template of(Frame frame) {
        return new Template(frame.layer().dissect(frame.encode()), List.of(), List.of(), List.of());
    }

    Template leavingOpen(List<String> paths) {
        return new Template(frame, Stream.concat(open.stream(), paths.stream()).toList(), scope, ignored);
    }

    Template limitedTo(List<String> paths) {
        return new Template(frame, open, paths, ignored);
    }

    Template ignoring(String path) {
        return new Template(
                frame,
                open,
                scope,
                Stream.concat(ignored.stream(), Stream.of(path)).toList());
    }

    boolean has(String path) {
        return frame.field(path).isPresent();
    }

    /** Looks for the cause first: a wrong length or a missing field mostly follows from a wrong value or a defect. */
    Optional<Difference> firstDifference(Dissection actual) {
        return valueDifference(actual, field -> !field.path().endsWith("length"))
                .or(() -> defect(actual))
                .or(() -> missingField(actual))
                .or(() -> surplusField(actual))
                .or(() -> valueDifference(actual, field -> true));
    }

    private Optional<Difference> valueDifference(Dissection actual, Predicate<Field> which) {
        return leaves(frame)
                .filter(which)
                .flatMap(wanted -> actual.field(wanted.path()).flatMap(found -> compare(wanted, found)).stream())
                .findFirst();
    }

    private Optional<Difference> compare(Field wanted, Field found) {
        if (within(open, wanted)) {
            return wanted.length() == found.length()
                    ? Optional.empty()
                    : Optional.of(new Difference(
                            found.path(), found.offset(), octets(wanted), octets(found) + ", " + found.value()));
        }
        return wanted.value().equals(found.value())
                ? Optional.empty()
                : Optional.of(new Difference(found.path(), found.offset(), wanted.value(), found.value()));
    }

    private static Optional<Difference> defect(Dissection actual) {
        return actual.defects().stream()
                .findFirst()
                .map(defect -> new Difference(
                        defect.field().isEmpty() ? null : defect.field(),
                        defect.offset(),
                        "a well-formed frame",
                        "a malformed one (" + defect.message().replaceFirst("\\.$", "") + ")"));
    }

    private Optional<Difference> missingField(Dissection actual) {
        return leaves(frame)
                .filter(wanted -> actual.field(wanted.path()).isEmpty())
                .findFirst()
                .map(wanted -> new Difference(null, wanted.offset(), "the field " + wanted.path(), actual.summary()));
    }

    private Optional<Difference> surplusField(Dissection actual) {
        return actual.allFields()
                .filter(found -> inScope(found) && !has(found.path()))
                .findFirst()
                .map(found -> new Difference(found.path(), found.offset(), "no such field", found.value()));
    }

    private Stream<Field> leaves(Dissection dissection) {
        return dissection.allFields().filter(field -> field.children().isEmpty() && inScope(field));
    }

    private boolean inScope(Field field) {
        return (scope.isEmpty() || within(scope, field)) && !within(ignored, field);
    }

    private static boolean within(List<String> paths, Field field) {
        return paths.stream()
                .anyMatch(path -> field.path().equals(path) || field.path().startsWith(path + "."));
    }

    private static String octets(Field field) {
        return field.length() + (field.length() == 1 ? " octet" : " octets");
    }

    /** What is demanded, without the stand-in values of the open fields. */
    @Override
    public String toString() {
        if (open.isEmpty() && scope.isEmpty()) {
            return frame.summary();
        }
        return leaves(frame)
                .filter(field ->
                        !field.path().endsWith("length") && !field.label().equals("Reserved"))
                .map(field -> field.label() + ": " + (within(open, field) ? "any" : field.value()))
                .collect(Collectors.joining(", "));
    }
}
