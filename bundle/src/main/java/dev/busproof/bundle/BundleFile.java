package dev.busproof.bundle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A file on disk, and its place in a bundle. */
public record BundleFile(String path, Path source, Fingerprint content) {
    /** Names that every system unpacks as they are, and that cannot lead out of the folder. */
    private static final Pattern PLAIN = Pattern.compile("\\w[\\w.-]*(/\\w[\\w.-]*)*");

    public BundleFile {
        if (path.length() > Limits.PATH_LENGTH || !PLAIN.matcher(path).matches()) {
            throw new IllegalArgumentException("A bundle cannot hold a file named '" + path + "'.");
        }
    }

    public static BundleFile of(String path, Path source) throws IOException {
        return new BundleFile(path, source, Fingerprint.of(source));
    }

    Manifest.Entry entry() {
        return new Manifest.Entry(path, content.size(), content.sha256());
    }
}
