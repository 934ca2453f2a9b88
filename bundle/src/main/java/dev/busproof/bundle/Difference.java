package dev.busproof.bundle;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a bundle is not what was signed.
 *
 * @param file the file that it concerns, if any
 */
public record Difference(Kind kind, @Nullable String file, String message) {
    public enum Kind {
        CHANGED,
        ADDED,
        REMOVED,
        /** The zip holds a name more than once. */
        DOUBLED,
        /** None of the given keys signed this manifest. */
        SIGNATURE,
        /** The octets around the files differ. */
        CONTAINER,
        UNREADABLE;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Difference ofFile(Kind kind, String file, String predicate) {
        return new Difference(kind, file, file + " " + predicate);
    }
}
