package dev.busproof.engine.rig;

import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import java.util.Optional;
import java.util.Set;

/**
 * What the tester's interface puts into the slot for the acknowledgement.
 *
 * @param acknowledged the destinations that get ACK; frames to others get nothing
 * @param busy whether every frame gets BUSY instead
 */
public record Responses(Set<KnxAddress> acknowledged, boolean busy) {
    public Responses {
        acknowledged = Set.copyOf(acknowledged);
    }

    public Optional<Tp1Acknowledgement> to(KnxAddress destination) {
        if (busy) {
            return Optional.of(Tp1Acknowledgement.BUSY);
        }
        return acknowledged.contains(destination) ? Optional.of(Tp1Acknowledgement.ACK) : Optional.empty();
    }
}
