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
        return allFields().filter(field -> field.path().equals(path)).findFirst();
    }
}
