package dev.busproof.codec.trace;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A map that forgets what was used least recently, so that no trace can fill the memory with its connections. */
public final class Recent<K, V> {
    private final int capacity;
    private final Consumer<V> onForget;
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int capacity, Consumer<V> onForget) {
        this.capacity = capacity;
        this.onForget = onForget;
    }

    public Recent(int capacity) {
        this(capacity, forgotten -> {});
    }

    public @Nullable V get(K key) {
        return entries.get(key);
    }

    public V getOrMake(K key, Supplier<V> maker) {
        V value = entries.get(key);
        if (value == null) {
            value = maker.get();
            put(key, value);
        }
        return value;
    }

    /** What it replaces is forgotten. */
    public void put(K key, V value) {
        V replaced = entries.put(key, value);
        if (replaced != null) {
            onForget.accept(replaced);
        } else if (entries.size() > capacity) {
            forget(entries.keySet().iterator().next());
        }
    }

    /** Removes an entry that is done with, without {@code onForget}. */
    public void remove(K key) {
        entries.remove(key);
    }

    public void forget(K key) {
        V value = entries.remove(key);
        if (value != null) {
            onForget.accept(value);
        }
    }

    public void forgetAll() {
        entries.values().forEach(onForget);
        entries.clear();
    }
}
