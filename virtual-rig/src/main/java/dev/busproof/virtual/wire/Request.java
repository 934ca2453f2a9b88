package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import java.util.Optional;
import java.util.function.Consumer;

/** What waits in a link layer to be sent. */
sealed interface Request {
    void refuse();

    record Data(LinkFrame frame, boolean repeats, Consumer<Boolean> confirmation) implements Request {
        @Override
        public void refuse() {
            confirmation.accept(false);
        }
    }

    record Poll(IndividualAddress source, int group, int slots, Consumer<Optional<Octets>> confirmation)
            implements Request {
        @Override
        public void refuse() {
            confirmation.accept(Optional.empty());
        }
    }
}
