package dev.busproof.orchestrator.bookings;

import dev.busproof.orchestrator.web.ProblemException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A stretch of time in whole seconds that leaves out its end, so that a slot may begin as another ends. */
public record Slot(Instant from, Instant to) {
    public static final Duration LONGEST = Duration.ofDays(31);

    /** What has passed cannot be booked, so a slot that has begun is cut to what is left of it. */
    static Slot checked(Instant from, Instant to, Instant now) {
        if (!from.isBefore(to)) {
            throw ProblemException.invalid("to", "The slot must end after it starts.");
        }
        if (!to.isAfter(now)) {
            throw ProblemException.invalid("to", "The slot lies in the past.");
        }
        var rest = new Slot(from.isBefore(now) ? now : from, to);
        if (rest.length().compareTo(LONGEST) > 0) {
            throw ProblemException.invalid("to", "A slot may be up to " + LONGEST.toDays() + " days long.");
        }
        return rest;
    }

    /** @param holds those of one rig, earliest first */
    public static Slot firstFree(List<RigHold> holds, Instant earliest, Duration length) {
        Instant from = earliest;
        for (RigHold hold : holds) {
            if (hold.overlaps(from, from.plus(length))) {
                from = hold.until();
            }
        }
        return new Slot(from, from.plus(length));
    }

    Duration length() {
        return Duration.between(from, to);
    }
}
