package dev.busproof.cli.run;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.cases.Mode;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Reading;
import dev.busproof.readings.ReadingsFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The file behind {@code --readings}. Every refusal is an {@link IllegalArgumentException} that names it. */
final class GivenReadings {
    private final Path path;
    private final ReadingsFile file;
    private final String source;

    GivenReadings(Path path) {
        this.path = path;
        try (InputStream in = Files.newInputStream(path)) {
            byte[] content = in.readNBytes(ReadingsFile.MAX_BYTES + 1);
            this.file = ReadingsFile.read(content);
            this.source = path.getFileName() + " (SHA-256 "
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(content)) + ")";
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException(path + ": There is no such file.", e);
        } catch (IOException | IllegalArgumentException e) {
            throw new IllegalArgumentException(path + ": " + e.getMessage(), e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The cases that the file names, for a command that names none. */
    List<TestCase> cases() {
        if (file.cases().isEmpty()) {
            throw refusal("The file has no column case. Name its case with --case.");
        }
        return file.cases().stream().map(this::measureCase).toList();
    }

    Map<CaseId, List<Reading>> forCases(List<TestCase> selected) {
        file.cases().forEach(this::measureCase);
        List<TestCase> meant = selected.stream()
                .filter(testCase -> testCase.description().mode() == Mode.MEASURE)
                .filter(testCase -> file.cases().isEmpty()
                        || file.cases().contains(testCase.id().toString()))
                .toList();
        if (meant.isEmpty()) {
            throw refusal("The file is for none of the chosen cases.");
        }
        if (file.cases().isEmpty() && meant.size() > 1) {
            throw refusal("The file has no column case, and " + meant.size()
                    + " of the chosen cases take readings. Choose one.");
        }
        try {
            return meant.stream()
                    .collect(Collectors.toMap(
                            TestCase::id,
                            testCase -> file.readingsOf(
                                    testCase.id().toString(),
                                    testCase.description().quantities(),
                                    source)));
        } catch (IllegalArgumentException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
    }

    private TestCase measureCase(String id) {
        return Catalog.standard()
                .find(id)
                .filter(testCase -> testCase.description().mode() == Mode.MEASURE)
                .orElseThrow(() -> refusal("There is no case '" + id + "' that takes readings."));
    }

    private IllegalArgumentException refusal(String sentence) {
        return new IllegalArgumentException(path + ": " + sentence);
    }
}
