package dev.busproof.codec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A frame laid open for people: every field that could be read, and every defect. */
public record Dissection(String summary, List<Field> fields, List<Defect> defects) {
    public Stream<Field> allFields() {
        return fields.stream().flatMap(Field::flatten);
    }

    public Optional<Field> field(String path) {
        return find(fields, path);
    }

    private static Optional<Field> find(List<Field> siblings, String path) {
        for (Field field : siblings) {
            if (field.path().equals(path)) {
                return Optional.of(field);
            }
            if (path.startsWith(field.path() + ".")) {
                return find(field.children(), path);
            }
        }
        return Optional.empty();
    }
}
