package dev.busproof.virtual.cemi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.PropertyError;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A property as an array of elements of one size.
 *
 * @param capacity how many elements it can hold
 * @param writer null for a property that is read-only
 */
record Elements(
        int size,
        int capacity,
        Supplier<Octets> reader,
        @Nullable Writer writer) {
    interface Writer {
        /** Takes all elements, or gives the reason why not. */
        Optional<PropertyError> store(Octets value);
    }

    static Elements fixed(int size, Octets value) {
        return new Elements(size, value.length() / size, () -> value, null);
    }

    static Elements fixed(Octets value) {
        return fixed(value.length(), value);
    }

    static Elements stored(int size, int capacity, Octets initial) {
        var cell = new AtomicReference<>(initial);
        return new Elements(size, capacity, () -> Objects.requireNonNull(cell.get()), value -> {
            cell.set(value);
            return Optional.empty();
        });
    }

    Octets value() {
        return reader.get();
    }

    int length() {
        return value().length() / size;
    }

    /** @param start counts from 1 */
    Octets slice(int start, int count) {
        return value().slice((start - 1) * size, (start - 1 + count) * size);
    }

    /** Its value with data in place from this element on. A gap before the data is filled with zeros. */
    Octets with(int start, Octets data) {
        int from = (start - 1) * size;
        int to = from + data.length();
        Octets padded = value().plus(Octets.copyOf(new byte[Math.max(0, to - value().length())]));
        return padded.slice(0, from).plus(data).plus(padded.from(to));
    }
}
