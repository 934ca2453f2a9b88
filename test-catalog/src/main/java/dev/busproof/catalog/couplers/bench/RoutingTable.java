package dev.busproof.catalog.couplers.bench;

import dev.busproof.codec.Octets;
import dev.busproof.engine.result.Check;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of a coupler that has a load state (KNX 3/5/1). A sequence writes its content as {@code unloaded}, {@code
 * empty}, {@code kept}, or entries with commas between them.
 *
 * @param <E> an entry
 */
abstract class RoutingTable<E> {
    static final String UNLOADED = "unloaded";
    static final String EMPTY = "empty";
    /** Leaves the table to the steps, and only has it put back afterwards. */
    static final String KEPT = "kept";

    private static final int LOAD_STATE_CONTROL = 5;
    private static final int EVENT_LENGTH = 10;

    final CouplerBench bench;
    final CouplerTool tool;
    private final int objectType;
    private final String name;
    private @Nullable Content<E> original;
    private boolean tried;

    private record Content<E>(boolean loaded, List<E> entries) {}

    RoutingTable(CouplerBench bench, CouplerTool tool, int objectType, String name) {
        this.bench = bench;
        this.tool = tool;
        this.objectType = objectType;
        this.name = name;
    }

    /** Empty if the coupler does not tell. */
    abstract Optional<List<E>> readEntries();

    /** Fills the table while it is being loaded, and says whether the coupler took all. */
    abstract boolean writeEntries(List<E> entries);

    abstract E parseEntry(String text);

    static <T> List<T> parse(String content, Function<String, T> entry) {
        return List.of(UNLOADED, EMPTY, KEPT).contains(content.toLowerCase(Locale.ROOT))
                ? List.of()
                : Stream.of(content.split("[,;]", -1))
                        .map(String::strip)
                        .map(entry)
                        .toList();
    }

    /** False if it cannot be set over the bus. A table that cannot be read is not touched, since it could not be put back. */
    boolean set(String content) {
        if (!tried) {
            tried = true;
            original = tool.read(objectType, LOAD_STATE_CONTROL, 1)
                    .flatMap(state -> state.u8(0) == 1
                            ? readEntries().map(entries -> new Content<>(true, entries))
                            : Optional.of(new Content<E>(false, List.of())))
                    .orElse(null);
        }
        if (content.equalsIgnoreCase(KEPT) && original == null) {
            bench.remark("The coupler's " + name + " could not be read, so it was not put back. Download it again.");
        }
        return content.equalsIgnoreCase(KEPT)
                || (original != null
                        && load(new Content<>(!content.equalsIgnoreCase(UNLOADED), parse(content, this::parseEntry))));
    }

    /** Says whether there was anything to put back. */
    boolean restore() {
        if (original != null) {
            boolean loaded = load(original);
            bench.check(new Check(
                    "The " + name,
                    "its former content",
                    loaded ? "that" : "a refusal",
                    loaded,
                    bench.lastSentNumber(),
                    null));
        }
        return original != null;
    }

    /** The events are 4 to unload, 1 to start and 2 to complete; the states 0 for unloaded, 2 for loading and 1 for loaded. */
    private boolean load(Content<E> content) {
        return event(4, 0) && (!content.loaded() || (event(1, 2) && writeEntries(content.entries()) && event(2, 1)));
    }

    private boolean event(int event, int resultingState) {
        Octets control = Octets.of(event).plus(Octets.copyOf(new byte[EVENT_LENGTH - 1]));
        return tool.write(objectType, LOAD_STATE_CONTROL, 1, control).equals(Optional.of(Octets.of(resultingState)));
    }
}
