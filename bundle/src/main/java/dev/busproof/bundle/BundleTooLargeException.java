package dev.busproof.bundle;

import java.io.IOException;

/** The files exceed the {@link Limits}. */
public final class BundleTooLargeException extends IOException {
    public BundleTooLargeException() {
        super("A bundle holds at most " + Limits.FILES + " files and " + (Limits.OCTETS >> 30) + " GiB.");
    }
}
