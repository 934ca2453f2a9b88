package dev.busproof.orchestrator.runs.queue;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.bookings.Times;
import dev.busproof.orchestrator.web.ProblemException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the terms that a user asks for. */
public final class Tickets {
    private static final Duration FURTHEST = Duration.ofDays(366);

    private Tickets() {}

    /** If everybody could choose the high priority, it would be the normal one. */
    public static Priority priority(Caller caller, @Nullable Priority wanted) {
        if (wanted == Priority.HIGH && !caller.role().manages()) {
            throw ProblemException.forbidden("Only a manager may give a run the high priority.");
        }
        return Objects.requireNonNullElse(wanted, Priority.NORMAL);
    }

    /** A time that has passed holds nothing back. */
    public static @Nullable Instant notBefore(@Nullable String wanted) {
        Instant now = Times.now();
        Instant time = Times.parseOr("notBefore", wanted, now);
        if (time.isAfter(now.plus(FURTHEST))) {
            throw ProblemException.invalid("notBefore", "A run can be set for up to a year ahead.");
        }
        return time.isAfter(now) ? time : null;
    }
}
