package dev.busproof.engine;

import java.util.Objects;

/** The version of Busproof, which every run records. */
public final class SoftwareVersion {
    private SoftwareVersion() {}

    public static String current() {
        return Objects.requireNonNullElse(SoftwareVersion.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
