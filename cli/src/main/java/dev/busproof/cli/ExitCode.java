package dev.busproof.cli;

/** The exit codes that scripts depend on. */
public final class ExitCode {
    public static final int OK = 0;

    /** A case failed. No other trouble gives this code, because scripts read it as a verdict on the device. */
    public static final int FAILED = 1;

    public static final int WRONG_USE = 2;

    /** Nothing failed, but something stayed open or could not be done. */
    public static final int OPEN = 3;

    private ExitCode() {}
}
