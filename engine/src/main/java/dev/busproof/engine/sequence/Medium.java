package dev.busproof.engine.sequence;

import java.time.Duration;
import dev.busproof.codec.link.IndividualAddress;
import org.jspecify.annotations.Nullable;
import dev.busproof.codec.Octets;

/** A line or link, with its frames as sequences write them. */
sealed interface Medium permits LineMedium, UsbMedium {
    void send(Octets frame);

    /** Judges what became of the last frame sent. */
    void checkAcknowledgement(boolean wanted);

    /** Passes over other frames, and gives the one that fits. */
    Octets expect(FramePattern pattern, Duration timeout);

    void expectSilence(@Nullable IndividualAddress from, @Nullable FramePattern pattern, Duration window);
}
