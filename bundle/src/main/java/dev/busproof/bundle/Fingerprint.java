package dev.busproof.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** Size and hashes of a file: SHA-256 for the manifest, and the CRC that a zip's headers hold. */
public record Fingerprint(long size, String sha256, int crc) {
    public static Fingerprint of(byte[] content) {
        var crc = new CRC32();
        crc.update(content);
        return new Fingerprint(
                content.length, HexFormat.of().formatHex(digest().digest(content)), (int) crc.getValue());
    }

    public static Fingerprint of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return of(in, Long.MAX_VALUE);
        }
    }

    /** Stops once it has read more than the limit, so that a zip bomb is never unpacked. */
    static Fingerprint of(InputStream in, long limit) throws IOException {
        MessageDigest sha256 = digest();
        var crc = new CRC32();
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = in.read(buffer); read >= 0 && size <= limit; read = in.read(buffer)) {
            sha256.update(buffer, 0, read);
            crc.update(buffer, 0, read);
            size += read;
        }
        return new Fingerprint(size, HexFormat.of().formatHex(sha256.digest()), (int) crc.getValue());
    }

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean matches(Manifest.Entry entry) {
        return size == entry.size() && sha256.equals(entry.sha256());
    }
}
