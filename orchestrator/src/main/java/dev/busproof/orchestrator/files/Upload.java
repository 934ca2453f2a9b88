package dev.busproof.orchestrator.files;

import dev.busproof.orchestrator.web.ProblemException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file from a user. Neither its name nor the type that the browser claims is trusted. */
public final class Upload {
    private static final String UNKNOWN_TYPE = "application/octet-stream";

    /** Only pictures that cannot hold a script, which leaves out SVG. */
    private static final Map<String, Pattern> PICTURES = Map.of(
            "image/jpeg", Pattern.compile("ffd8ff"),
            "image/png", Pattern.compile("89504e470d0a1a0a"),
            "image/webp", Pattern.compile("52494646.{8}57454250"));

    private static final int SIGNATURE_BYTES = 12;
    private static final Pattern FOLDERS = Pattern.compile("(?s).*[/\\\\]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final String name;
    private final byte[] content;

    public Upload(String givenName, byte @Nullable [] content) {
        String bare = FOLDERS.matcher(Normalizer.normalize(givenName, Normalizer.Form.NFC))
                .replaceFirst("");
        this.name = INVISIBLE.matcher(bare).replaceAll("").strip();
        if (name.replace(".", "").isEmpty()) {
            throw ProblemException.invalid("name", "The file needs a name.");
        }
        if (content == null || content.length == 0) {
            throw ProblemException.invalid("body", "The file " + name + " is empty.");
        }
        this.content = content;
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content;
    }

    public String sha256() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public String mediaType() {
        String start = HexFormat.of().formatHex(content, 0, Math.min(SIGNATURE_BYTES, content.length));
        return PICTURES.entrySet().stream()
                .filter(picture -> picture.getValue().matcher(start).lookingAt())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(UNKNOWN_TYPE);
    }
}
