package dev.busproof.catalog.sequences;

import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Suite;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.sequence.SequenceFile;
import dev.busproof.engine.yaml.FileMistake;
import dev.busproof.engine.yaml.YamlValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Reads a lab's own files. Their cases form a suite of their own, which is no part of the standard. */
public final class OwnSequences {
    public static final Suite SUITE = new Suite("own", "The lab's own sequences", "Not part of the KNX standard", "");
    public static final int MAX_FILES = 50;

    private OwnSequences() {}

    /**
     * A file that only has blocks or readings for others to include gives no case.
     *
     * @throws IllegalArgumentException naming the file, the line and the cause
     */
    public static List<TestCase> read(List<SequenceSource> sources) {
        if (sources.size() > MAX_FILES) {
            throw new IllegalArgumentException(
                    "Up to " + MAX_FILES + " files of sequences can be used together, not " + sources.size() + ".");
        }
        var documents = new LinkedHashMap<String, YamlValue>();
        for (SequenceSource source : sources) {
            if (documents.put(source.name(), SequenceFile.parse(source.name(), source.text())) != null) {
                throw new FileMistake(source.name(), "Two files have this name.");
            }
        }
        var cases = new LinkedHashMap<CaseId, TestCase>();
        var steps = new AtomicInteger();
        documents.forEach((name, document) -> {
            var chapter = new Chapter(SUITE, name, name);
            for (TestCase read : SequenceFile.read(
                    document,
                    Sequences.VOCABULARY,
                    included -> include(documents, included),
                    SUITE.id(),
                    clause -> chapter,
                    steps)) {
                TestCase earlier = cases.put(read.id(), read);
                if (earlier != null) {
                    throw new FileMistake(
                            name,
                            earlier.description().chapter().title() + " has a clause "
                                    + read.id().clause() + " too.");
                }
            }
        });
        return List.copyOf(cases.values());
    }

    private static YamlValue include(Map<String, YamlValue> documents, String name) {
        YamlValue own = documents.get(name);
        if (own == null && !name.equals(Sequences.SHARED_BLOCKS)) {
            throw new IllegalArgumentException("There is no file '" + name
                    + "' among those given. Busproof itself has only " + Sequences.SHARED_BLOCKS + ".");
        }
        return own == null ? Sequences.builtIn(name) : own;
    }
}
