package dev.busproof.agent.worker;

import org.slf4j.Logger;

/** Logs trouble once when it begins and once when it is over, however often it is met in between. */
final class Outage {
    private final Logger log;
    private final String activity;
    private boolean present;

    Outage(Logger log, String activity) {
        this.log = log;
        this.activity = activity;
    }

    void note(Throwable problem) {
        if (!present) {
            Throwable cause = problem;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            log.warn("{} does not work, and is tried again until it does: {}", activity, cause.getMessage());
        }
        present = true;
    }

    void over() {
        if (present) {
            log.info("{} works again.", activity);
        }
        present = false;
    }
}
