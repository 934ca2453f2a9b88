package dev.busproof.cli;

import org.jspecify.annotations.Nullable;

/** Ends a command with one clear sentence and no stack trace. */
public final class CommandFailure extends RuntimeException {
    private final int exitCode;

    private CommandFailure(int exitCode, @Nullable String sentence) {
        super(sentence);
        this.exitCode = exitCode;
    }

    public static CommandFailure wrongUse(@Nullable String sentence) {
        return new CommandFailure(ExitCode.WRONG_USE, sentence);
    }

    public static CommandFailure couldNot(@Nullable String sentence) {
        return new CommandFailure(ExitCode.OPEN, sentence);
    }

    public int exitCode() {
        return exitCode;
    }
}
