package dev.busproof.catalog.sequences;

import dev.busproof.catalog.Declarations;
import dev.busproof.catalog.couplers.bench.CouplerRig;
import dev.busproof.catalog.couplers.bench.OneLineRig;
import dev.busproof.catalog.couplers.usb.UsbRig;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.sequence.SequenceFile;
import dev.busproof.engine.sequence.Vocabulary;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.yaml.YamlValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads the sequences that come with Busproof, and says what any sequence may name. */
public final class Sequences {
    /** The one built-in file that a lab's own may include. */
    static final String SHARED_BLOCKS = "couplers.yaml";

    private static final Map<String, YamlValue> PARSED = new ConcurrentHashMap<>();

    static final Vocabulary VOCABULARY = new Vocabulary(
            List.of(new CouplerRig(), new UsbRig(), new OneLineRig()),
            Declarations.ITEMS.stream()
                    .flatMap(item -> item.asFlag().stream())
                    .collect(Collectors.toUnmodifiableMap(Parameter::name, item -> item)));

    private Sequences() {}

    public static List<TestCase> read(String file, String suite, Function<String, Chapter> chapters) {
        return SequenceFile.read(builtIn(file), VOCABULARY, Sequences::builtIn, suite, chapters, new AtomicInteger());
    }

    /** The JSON Schema of the format, for editors. */
    public static String schema() {
        return resource("sequence.schema.json");
    }

    static YamlValue builtIn(String name) {
        return PARSED.computeIfAbsent(name, file -> SequenceFile.parse(file, resource(file)));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Sequences.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
