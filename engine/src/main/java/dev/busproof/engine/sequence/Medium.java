package dev.busproof.engine.sequence;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A line or link, with its frames as sequences write them. */
sealed interface Medium permits LineMedium, UsbMedium {
    void send(Octets frame);

    /** Judges what became of the last frame sent. */
    void checkAcknowledgement(boolean wanted);

    /** Passes over other frames, and gives the one that fits. */
    Octets expect(FramePattern pattern, Duration timeout);

    void expectSilence(@Nullable IndividualAddress from, @Nullable FramePattern pattern, Duration window);
}
