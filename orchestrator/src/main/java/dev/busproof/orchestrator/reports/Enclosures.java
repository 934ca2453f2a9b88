package dev.busproof.orchestrator.reports;

import dev.busproof.bundle.BundleFile;
import dev.busproof.bundle.BundleTooLargeException;
import dev.busproof.bundle.Limits;
import dev.busproof.orchestrator.reports.content.EnclosedFile;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The files of a bundle that is being made. They wait in a temporary folder that only this user can read. */
final class Enclosures implements Closeable {
    static final String PDF = "report.pdf";
    static final String RESULTS = "results.json";

    private static final int LONGEST_NAME = 80;

    private final Path folder = Files.createTempDirectory("busproof-report-");
    private final Map<String, BundleFile> files = new LinkedHashMap<>();
    private final List<EnclosedFile> described = new ArrayList<>();
    private long octets;

    Enclosures() throws IOException {}

    void add(String path, String description, StreamingOutput content) throws IOException {
        if (files.size() >= Limits.FILES) {
            throw new BundleTooLargeException();
        }
        Path source = folder.resolve(Integer.toString(files.size()));
        try (OutputStream out = new BufferedOutputStream(new Metered(Files.newOutputStream(source)))) {
            content.write(out);
        }
        BundleFile file = BundleFile.of(path, source);
        files.put(path, file);
        described.add(new EnclosedFile(
                path, description, file.content().size(), file.content().sha256()));
    }

    /** Adds a user's file, once for each name and content, and makes sure that it still is what was hashed. */
    void addEvidence(String name, String sha256, String description, Supplier<byte[]> content) throws IOException {
        String path = "evidence/" + sha256.substring(0, 16) + "-" + plain(name);
        if (!files.containsKey(path)) {
            add(path, description, out -> out.write(content.get()));
        }
        if (!file(path).content().sha256().equals(sha256)) {
            throw ProblemException.conflict("The evidence '" + name + "' no longer has the hash that was recorded.");
        }
    }

    /** Keeps the end, where the extension is. */
    private static String plain(String name) {
        String plain = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9.-]+|\\.$", "_");
        return plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
    }

    BundleFile file(String path) {
        return Objects.requireNonNull(files.get(path));
    }

    /** The report first, and then its evidence by name. */
    List<EnclosedFile> described() {
        return described.stream()
                .sorted(Comparator.comparing((EnclosedFile file) -> file.path().contains("/"))
                        .thenComparing(EnclosedFile::path))
                .toList();
    }

    List<BundleFile> files() {
        return described().stream().map(file -> file(file.path())).toList();
    }

    /** A place for the zip itself. */
    Path bundle() {
        return folder.resolve("bundle");
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.toList()) {
                Files.delete(path);
            }
        }
        Files.delete(folder);
    }

    /** Stops an endless trace before it fills the disk. */
    private final class Metered extends FilterOutputStream {
        Metered(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] buffer, int offset, int length) throws IOException {
            octets += length;
            if (octets > Limits.OCTETS) {
                throw new BundleTooLargeException();
            }
            out.write(buffer, offset, length);
        }
    }
}
