package dev.busproof.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that has been found whole. */
public final class BackupFile implements AutoCloseable {
    /** Of the manifest and of each key. */
    private static final int MAX_SMALL_ENTRY = 1 << 20;

    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    private final Path path;
    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(Path path, ZipFile zip) throws IOException, BackupException {
        this.path = path;
        this.zip = zip;
        JsonNode tree = JSON.readTree(small(Manifest.ENTRY));
        if (tree.path("format").asInt() > Manifest.FORMAT) {
            throw new BackupException(path + " was written by a newer Busproof; restore it with that one.");
        }
        if (!tree.path("schema").asText().matches("\\d{1,9}")) {
            throw new BackupException(path + " is not a backup of Busproof.");
        }
        this.manifest = JSON.treeToValue(tree, Manifest.class);
    }

    /** Reads all of it once, so that damage shows before anything is changed. */
    public static BackupFile open(Path path) throws BackupException, IOException {
        if (!Files.isRegularFile(path)) {
            throw new BackupException("There is no file " + path + ".");
        }
        try {
            var zip = new ZipFile(path.toFile());
            try {
                var file = new BackupFile(path, zip);
                file.check();
                return file;
            } catch (BackupException | IOException | RuntimeException problem) {
                zip.close();
                throw problem;
            }
        } catch (ZipException | EOFException | JsonProcessingException damage) {
            throw new BackupException(path + " is damaged, cut off, or no backup of Busproof.", damage);
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    public Optional<String> key(String name) throws IOException, BackupException {
        return manifest.sha256().containsKey(Manifest.KEYS + name)
                ? Optional.of(new String(small(Manifest.KEYS + name), StandardCharsets.UTF_8))
                : Optional.empty();
    }

    InputStream read(String name) throws IOException, BackupException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new BackupException(path + " is no whole backup of Busproof: it lacks " + name + ".");
        }
        return zip.getInputStream(entry);
    }

    private byte[] small(String name) throws IOException, BackupException {
        try (InputStream in = read(name)) {
            byte[] content = in.readNBytes(MAX_SMALL_ENTRY + 1);
            if (content.length > MAX_SMALL_ENTRY) {
                throw new BackupException(name + " in " + path + " has more than 1 MiB, which is the limit.");
            }
            return content;
        }
    }

    private void check() throws IOException, BackupException {
        for (Map.Entry<String, String> entry : manifest.sha256().entrySet()) {
            try (var in = new DigestInputStream(read(entry.getKey()), Digests.start())) {
                in.transferTo(OutputStream.nullOutputStream());
                if (!Digests.finish(in.getMessageDigest()).equals(entry.getValue())) {
                    throw new BackupException(
                            path + " is damaged: " + entry.getKey() + " has changed since it was written.");
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
