package dev.busproof.orchestrator.compare.traces;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/**
 * A telegram as it is compared.
 *
 * @param lane telegrams of one lane must come in the same order in both runs
 */
record Gist(String lane, String kind, List<Part> parts) {
    /** Stands for the parts, so that a long trace needs little memory. */
    long fingerprint() {
        try {
            var digest = MessageDigest.getInstance("SHA-256");
            parts.forEach(part -> digest.update(
                    (part.field().path() + '\0' + part.meaning() + '\0').getBytes(StandardCharsets.UTF_8)));
            return ByteBuffer.wrap(digest.digest()).getLong();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
