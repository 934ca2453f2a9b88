package dev.busproof.agent.spool;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One try at a run. Events are numbered, and commands are told from their repeats, by this. */
public record AttemptId(UUID run, int attempt) {
    private static final Pattern FORM =
            Pattern.compile("(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})\\.(\\d{1,9})");

    /** Whether a file name can hold the number. */
    public static boolean isValid(int attempt) {
        return attempt >= 0 && attempt <= 999_999_999;
    }

    /** Reads the form that {@link #toString} gives. */
    static Optional<AttemptId> parse(String text) {
        Matcher matcher = FORM.matcher(text);
        return matcher.matches()
                ? Optional.of(new AttemptId(UUID.fromString(matcher.group(1)), Integer.parseInt(matcher.group(2))))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return run + "." + attempt;
    }
}
