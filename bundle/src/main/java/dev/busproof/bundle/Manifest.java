package dev.busproof.bundle;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a bundle's signature covers.
 *
 * @param key the id of the key that signed; it helps to find the key and proves nothing
 * @param files in the order of the zip
 */
public record Manifest(String format, int version, Report report, String key, List<Entry> files) {
    public static final String FILE = "manifest.json";
    public static final String SIGNATURE_FILE = "manifest.sig";

    static final String FORMAT = "busproof-bundle";
    static final int VERSION = 1;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /** @param replaces the number of the report that this one amends */
    public record Report(
            String number,
            String issuedAt,
            String item,
            boolean simulated,
            @Nullable String replaces) {}

    public record Entry(String path, long size, String sha256) {}

    byte[] toJson() {
        try {
            var lines = new DefaultIndenter("  ", "\n");
            return JSON.writer(
                            new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines))
                    .writeValueAsBytes(this);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For octets whose signature holds. */
    static Manifest read(byte[] json) throws UnknownFormatException {
        try {
            JsonNode tree = JSON.readTree(json);
            if (!tree.path("format").asText().equals(FORMAT)
                    || tree.path("version").asInt() != VERSION) {
                throw new UnknownFormatException();
            }
            return JSON.treeToValue(tree, Manifest.class);
        } catch (IOException e) {
            throw new UnknownFormatException();
        }
    }

    /** The key that octets which may be anything claim to be signed with. */
    static Optional<String> claimedKey(byte[] json) {
        try {
            return Optional.of(JSON.readTree(json).path("key").asText()).filter(Keys::isId);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
