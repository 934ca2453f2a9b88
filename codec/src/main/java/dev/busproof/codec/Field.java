package dev.busproof.codec;

import java.util.List;
import java.util.stream.Stream;

/**
 * A node in the tree of a frame's fields.
 *
 * @param path unique within the frame, as in {@code header.total-length}
 * @param offset of its first octet within the frame; bit fields share their octets
 * @param value as people read it; for a leaf, different bits always give different text
 */
public record Field(String path, String label, int offset, int length, String value, List<Field> children) {
    public Field {
        children = List.copyOf(children);
    }

    /** This field and all below it, in wire order. */
    public Stream<Field> flatten() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Field::flatten));
    }
}
