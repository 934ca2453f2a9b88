package dev.busproof.system.support;

import java.nio.file.Path;

/** The checkout under test. */
public final class Checkout {
    private Checkout() {}

    /** Maven runs these tests in the module's folder. */
    public static Path root() {
        return Path.of("").toAbsolutePath().getParent();
    }

    public static Path script() {
        return root().resolve("busproof");
    }
}
