package dev.busproof.bundle;

/** What no bundle exceeds. They keep it a plain zip, and bound the work of checking one. */
public final class Limits {
    public static final long OCTETS = 2L << 30;
    public static final int FILES = 20_000;

    static final int PATH_LENGTH = 200;
    static final int MANIFEST_OCTETS = 8 << 20;
    static final int DIRECTORY_OCTETS = 16 << 20;

    private Limits() {}
}
