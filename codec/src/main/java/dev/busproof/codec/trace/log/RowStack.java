package dev.busproof.codec.trace.log;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.trace.Sighting;
import dev.busproof.codec.trace.Stamp;
import dev.busproof.codec.trace.Tap;
import dev.busproof.codec.trace.TraceException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Holds the rows of a file that must be turned round, packed, since as objects they would take three times the room. */
final class RowStack {
    private static final int CHUNK = 1 << 18;
    private static final long MAX_OCTETS = 96 << 20;
    private static final int ROW_HEADER = 30;
    private static final int TAP_SIZE = 200;
    private static final List<Layer> LAYERS = List.of(Layer.values());
    private static final List<Sighting.Way> WAYS = List.of(Sighting.Way.values());

    private final Deque<ByteBuffer> chunks = new ArrayDeque<>();
    private final List<Tap> taps = new ArrayList<>();
    private final Map<Tap, Integer> tapIndexes = new HashMap<>();

    void push(Row row) {
        byte[] octets = row.octets().toArray();
        if (chunks.isEmpty() || chunks.element().remaining() < ROW_HEADER + octets.length) {
            chunks.push(ByteBuffer.allocate(CHUNK));
            checkSize();
        }
        Sighting seen = row.seen();
        Stamp stamp = Objects.requireNonNullElse(seen.stamp(), new Stamp(-1, 0));
        chunks.element()
                .putLong(seen.place())
                .putInt(tapIndexes.computeIfAbsent(seen.tap(), this::added))
                .putLong(stamp.nanos())
                .putInt((int) stamp.resolution())
                .put((byte) WAYS.indexOf(seen.way()))
                .put((byte) LAYERS.indexOf(row.layer()))
                .putInt(octets.length)
                .put(octets);
    }

    /** The last row first. */
    void drain(Consumer<Row> taker) {
        while (!chunks.isEmpty()) {
            ByteBuffer chunk = chunks.pop().flip();
            Deque<Row> rows = new ArrayDeque<>();
            while (chunk.hasRemaining()) {
                rows.push(unpack(chunk));
            }
            rows.forEach(taker);
        }
    }

    private Row unpack(ByteBuffer chunk) {
        long place = chunk.getLong();
        Tap tap = taps.get(chunk.getInt());
        var stamp = new Stamp(chunk.getLong(), chunk.getInt());
        Sighting.Way way = WAYS.get(chunk.get());
        Layer layer = LAYERS.get(chunk.get());
        byte[] octets = new byte[chunk.getInt()];
        chunk.get(octets);
        return new Row(new Sighting(place, tap, stamp.nanos() < 0 ? null : stamp, way), layer, Octets.copyOf(octets));
    }

    private int added(Tap tap) {
        taps.add(tap);
        return taps.size() - 1;
    }

    private void checkSize() {
        if ((long) chunks.size() * CHUNK + (long) taps.size() * TAP_SIZE > MAX_OCTETS) {
            throw new TraceException("The rows stand newest first, and turning them round takes more than "
                    + (MAX_OCTETS >> 20) + " MiB, which is the limit. Export them oldest first.");
        }
    }
}
