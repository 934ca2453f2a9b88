package dev.busproof.engine.bench;

import dev.busproof.engine.result.Check;
import org.jspecify.annotations.Nullable;

/** Unwinds a case's steps. Cases never catch it. */
final class CaseEnd extends RuntimeException {
    enum Cause {
        CHECK_FAILED,
        NOT_PUT_TO_THE_TEST,
        DEVICE_ABSENT,
        NOT_CARRIED_OUT,
        CANCELLED
    }

    private final Cause why;
    private final transient @Nullable Check check;

    CaseEnd(Cause why, String sentence, @Nullable Check check) {
        super(sentence, null, false, false);
        this.why = why;
        this.check = check;
    }

    Cause why() {
        return why;
    }

    @Nullable
    Check check() {
        return check;
    }
}
