package dev.busproof.engine.sequence;

import dev.busproof.codec.link.IndividualAddress;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One line of a step. A duration that is null is the bench's usual one. */
sealed interface Action {
    record Send(String line, FramePattern frame) implements Action {}

    /** Judges what became of the last frame that was sent. */
    record Acknowledgement(boolean wanted) implements Action {}

    record Expect(String line, FramePattern frame, @Nullable Duration within) implements Action {}

    /** Nothing comes that is from this sender and fits this frame, as far as they are given. */
    record Silence(
            String line,
            @Nullable IndividualAddress from,
            @Nullable FramePattern frame,
            @Nullable Duration window) implements Action {}

    record Wait(Duration time) implements Action {}

    record Prompt(String text) implements Action {}
}
