package dev.busproof.virtual.rf.easy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table of fixed size. A new entry takes the first free place, and a reader's index skips the free ones. */
final class Table<T> {

    private final TreeMap<Integer, T> places = new TreeMap<>();
    private int size;

    Table(int size) {
        this.size = size;
    }

    int size() {
        return size;
    }

    void resize(int newSize) {
        size = newSize;
        places.tailMap(newSize).clear();
    }

    int free() {
        return size - places.size();
    }

    List<T> entries() {
        return List.copyOf(places.values());
    }

    Optional<T> entry(int index) {
        return places.values().stream().skip(index).findFirst();
    }

    Optional<T> inPlace(int place) {
        return Optional.ofNullable(places.get(place));
    }

    Optional<T> find(Predicate<T> wanted) {
        return places.values().stream().filter(wanted).findFirst();
    }

    /** Tells whether there was room. */
    boolean add(T entry) {
        OptionalInt place =
                IntStream.range(0, size).filter(it -> !places.containsKey(it)).findFirst();
        place.ifPresent(it -> places.put(it, entry));
        return place.isPresent();
    }

    void put(int place, T entry) {
        places.put(place, entry);
    }

    void replace(T old, T entry) {
        places.replaceAll((place, it) -> it.equals(old) ? entry : it);
    }

    boolean remove(Predicate<T> which) {
        return places.values().removeIf(which);
    }

    void clear() {
        places.clear();
    }

    Table<T> copy() {
        var copy = new Table<T>(size);
        copy.takeOver(this);
        return copy;
    }

    void takeOver(Table<T> other) {
        places.clear();
        places.putAll(other.places.headMap(size));
    }
}
