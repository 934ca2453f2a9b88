package dev.busproof.cli;

import java.util.function.Supplier;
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

    /** Reads what the user typed; an {@link IllegalArgumentException} then says what is wrong with it. */
    public static <T> T onWrongUse(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException e) {
            throw wrongUse(e.getMessage());
        }
    }

    public int exitCode() {
        return exitCode;
    }
}
