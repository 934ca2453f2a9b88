package dev.busproof.codec.text;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** Files that people supply by mistake where text is wanted. */
public enum BinaryKind {
    ZIP("504b0304", "a zip archive or an Office document", "Unpack it, or save it as CSV or text."),
    OLD_OFFICE("d0cf11e0", "an Office document", "Save it as CSV or text."),
    GZIP("1f8b08", "packed with gzip", "Unpack it."),
    PDF("255044462d", "a PDF", "Supply the data that it was made from."),
    PNG("89504e47", "a picture", "Supply the data that it shows."),
    JPEG("ffd8ff", "a picture", "Supply the data that it shows.");

    private final String magic;
    private final String description;
    private final String advice;

    BinaryKind(String magic, String description, String advice) {
        this.magic = magic;
        this.description = description;
        this.advice = advice;
    }

    public static Optional<BinaryKind> of(byte[] start) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(start.length, 8));
        return Arrays.stream(values())
                .filter(kind -> hex.startsWith(kind.magic))
                .findFirst();
    }

    /** Completes "The file is". */
    public String description() {
        return description;
    }

    public String advice() {
        return advice;
    }
}
