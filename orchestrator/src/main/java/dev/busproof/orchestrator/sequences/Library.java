package dev.busproof.orchestrator.sequences;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.busproof.catalog.Catalog;
import dev.busproof.catalog.sequences.OwnSequences;
import dev.busproof.catalog.sequences.SequenceSource;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.sequence.SequenceFile;
import dev.busproof.engine.settings.ParameterDescription;
import dev.busproof.engine.yaml.FileMistake;
import dev.busproof.engine.yaml.YamlValue;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that a lab has in use, read together. Within its limits, the command of any run fits a Kafka message. */
final class Library {
    static final int MAX_OCTETS = 512 * 1024;
    static final int MAX_CASES = 1000;
    static final int MAX_PARAMETERS = 500;

    private final Catalog catalog;

    private Library(Catalog catalog) {
        this.catalog = catalog;
    }

    /** @throws IllegalArgumentException naming the file, the line and the cause, or the limit */
    static Library read(Collection<SequenceSource> files) {
        List<SequenceSource> sources = files.stream()
                .sorted(Comparator.comparing(SequenceSource::name))
                .toList();
        within(sources.size(), OwnSequences.MAX_FILES, "files");
        // A file that is too large by itself is named first.
        for (SequenceSource source : sources) {
            var unused = SequenceFile.parse(source.name(), source.text());
        }
        within(sources.stream().mapToLong(Library::octetsInJson).sum(), MAX_OCTETS, "octets");
        var library = new Library(catalogWith(sources));
        within(library.cases().count(), MAX_CASES, "cases");
        within(
                library.catalog.parameters().descriptions().size()
                        - Catalog.standard().parameters().descriptions().size(),
                MAX_PARAMETERS,
                "parameters");
        return library;
    }

    static List<String> includesOf(SequenceSource source) {
        return entry(source, "include").stream()
                .flatMap(include -> include.items().stream())
                .map(YamlValue::text)
                .distinct()
                .toList();
    }

    /** The standard's cases and the lab's. */
    Catalog catalog() {
        return catalog;
    }

    Stream<TestCase> cases() {
        return catalog.cases().stream()
                .filter(entry -> OwnCases.isOwn(entry.id().toString()));
    }

    Stream<TestCase> casesIn(String file) {
        return cases().filter(entry -> fileOf(entry).equals(file));
    }

    static String fileOf(TestCase entry) {
        return entry.description().chapter().title();
    }

    private static Catalog catalogWith(List<SequenceSource> sources) {
        try {
            return Catalog.standard().with(sources);
        } catch (FileMistake e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw clashOfParameters(sources).orElse(e);
        }
    }

    /** The catalog knows only that a parameter has two meanings, and not where. */
    private static Optional<IllegalArgumentException> clashOfParameters(List<SequenceSource> sources) {
        Map<String, TestCase> firstUsers = new HashMap<>();
        for (TestCase entry : OwnSequences.read(sources)) {
            for (ParameterDescription parameter : entry.description().parameters()) {
                TestCase first = firstUsers.computeIfAbsent(parameter.name(), name -> entry);
                if (!first.description().parameters().contains(parameter)) {
                    String name = parameter.name().substring(parameter.name().indexOf('.') + 1);
                    return sources.stream()
                            .filter(source -> source.name().equals(fileOf(entry)))
                            .flatMap(source -> entry(source, "parameters").stream())
                            .flatMap(declared ->
                                    Stream.ofNullable(declared.entries().get(name)))
                            .findFirst()
                            .map(place -> place.mistake(fileOf(first) + " defines the parameter '" + name
                                    + "' in another way. Rename one, or define both alike."));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<YamlValue> entry(SequenceSource source, String key) {
        return Optional.ofNullable(
                SequenceFile.parse(source.name(), source.text()).entries().get(key));
    }

    /** JSON writes a character beyond the basic plane as two escapes, which take 12 octets in place of 4. */
    private static long octetsInJson(SequenceSource source) {
        return JsonStringEncoder.getInstance().quoteAsUTF8(source.text()).length
                + 8
                        * source.text()
                                .codePoints()
                                .filter(Character::isSupplementaryCodePoint)
                                .count();
    }

    private static void within(long amount, int limit, String noun) {
        if (amount > limit) {
            throw new IllegalArgumentException("The lab would have " + amount + " " + noun
                    + " of sequences in use; the limit is " + limit + ". Retire a file first.");
        }
    }
}
