package dev.busproof.bundle;

/** The manifest is truly signed, but not of a version that this release reads. */
public final class UnknownFormatException extends Exception {
    UnknownFormatException() {
        super("The signature holds, but the manifest is not of version " + Manifest.VERSION
                + ". Check this bundle with a newer Busproof.");
    }
}
