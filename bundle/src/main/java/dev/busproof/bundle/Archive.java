package dev.busproof.bundle;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files of any zip, as its directory lists them. It may have been packed again, within a folder or not. */
final class Archive implements Closeable {
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final int DIRECTORY_LENGTH_AT = 12;

    private final ZipFile zip;
    private final String folder;
    private final Map<String, ZipEntry> files = new LinkedHashMap<>();
    private final Set<String> doubled = new TreeSet<>();

    private Archive(ZipFile zip) {
        this.zip = zip;
        this.folder = folderOf(zip);
        zip.stream().filter(entry -> !isFolder(entry)).forEach(entry -> {
            if (files.putIfAbsent(pathOf(entry), entry) != null) {
                doubled.add(pathOf(entry));
            }
        });
    }

    /** @throws ZipException if the file is not a zip within the {@link Limits} */
    static Archive open(Path file) throws IOException {
        if (Files.size(file) > Limits.OCTETS) {
            throw new ZipException("it is larger than any bundle");
        }
        requireModestDirectory(file);
        var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        try {
            // Packing again adds an entry for each folder.
            if (zip.size() > 2 * Limits.FILES) {
                throw new ZipException("it has more files than any bundle");
            }
            return new Archive(zip);
        } catch (IOException | IllegalArgumentException e) {
            zip.close();
            throw new ZipException(e.getMessage());
        }
    }

    /** The JDK reads the whole directory into memory before it tells its size. */
    private static void requireModestDirectory(Path file) throws IOException {
        try (var in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(in.length(), LONGEST_COMMENT + Layout.END_RECORD_LENGTH)];
            in.seek(in.length() - tail.length);
            in.readFully(tail);
            ByteBuffer octets = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = tail.length - Layout.END_RECORD_LENGTH; at >= 0; at--) {
                if (octets.getInt(at) == Layout.END_RECORD) {
                    if (Integer.toUnsignedLong(octets.getInt(at + DIRECTORY_LENGTH_AT)) > Limits.DIRECTORY_OCTETS) {
                        throw new ZipException("its directory is larger than that of any bundle");
                    }
                    return;
                }
            }
        }
    }

    private static String folderOf(ZipFile zip) {
        return zip.stream()
                .map(Archive::nameOf)
                .filter(name -> name.equals(Manifest.FILE) || name.endsWith("/" + Manifest.FILE))
                .min(Comparator.comparingInt(String::length))
                .map(name -> name.substring(0, name.length() - Manifest.FILE.length()))
                .orElse("");
    }

    /** Some tools on Windows write backslashes. */
    private static String nameOf(ZipEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    static boolean isFolder(ZipEntry entry) {
        return nameOf(entry).endsWith("/") && entry.getSize() <= 0;
    }

    /** The entry's place in the bundle. One outside of the bundle's folder cannot be taken for one inside. */
    String pathOf(ZipEntry entry) {
        String name = nameOf(entry);
        return name.startsWith(folder) ? name.substring(folder.length()) : "../" + name;
    }

    Set<String> paths() {
        return files.keySet();
    }

    Set<String> doubled() {
        return doubled;
    }

    InputStream read(String path) throws IOException {
        return zip.getInputStream(Objects.requireNonNull(files.get(path)));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
