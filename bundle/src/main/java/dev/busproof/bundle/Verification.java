package dev.busproof.bundle;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param manifest null unless one of the given keys signed it
 * @param key the id of that key
 */
public record Verification(
        @Nullable Manifest manifest, @Nullable String key, List<Difference> differences) {
    static Verification refused(List<Difference> differences) {
        return new Verification(null, null, differences);
    }

    public boolean intact() {
        return differences.isEmpty();
    }
}
