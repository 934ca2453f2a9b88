package dev.busproof.virtual;

import java.time.Duration;

/** How the simulated clock relates to the wall clock. Verdicts and traces are the same at every pace. */
public enum Pace {
    /** Waiting costs nothing. */
    FAST,
    /** For people: exchanges are slowed down until they can be followed, and long waits are cut short. After 25 s it speeds up, so that a whole suite takes about a minute. */
    WATCH,
    REAL_TIME;

    private static final int SLOW_MOTION = 25;
    private static final Duration EXCHANGE = Duration.ofMillis(3);
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(700);

    private static final Duration LEISURE = Duration.ofSeconds(25);
    private static final int SPEED_UP = 14;

    /** @param spent the wall time that pacing has taken so far */
    Duration wallTimeOf(Duration simulated, Duration spent) {
        return switch (this) {
            case FAST -> Duration.ZERO;
            case WATCH ->
                shorter(simulated.plus(shorter(simulated, EXCHANGE).multipliedBy(SLOW_MOTION)), LONGEST_PAUSE)
                        .dividedBy(spent.compareTo(LEISURE) < 0 ? 1 : SPEED_UP);
            case REAL_TIME -> simulated;
        };
    }

    private static Duration shorter(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }
}
