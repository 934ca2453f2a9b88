package dev.busproof.engine.rig;

import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * The radio equipment of a rig. Each arrival is an encoded {@link Emission}, stamped at its end. What the rig's own
 * equipment sent comes marked as the tester's, or not at all. A method throws {@link BeyondEquipment} where the
 * equipment cannot do exactly what is asked.
 */
public non-sealed interface RadioLink extends Link {
    /** Sends after what is already queued, once the channel is free. */
    void send(Emission emission);

    /** Whether something is queued or on the air that {@link #send} or {@link #sendAfter} was given. */
    boolean busy();

    /** Sends so long after the end of the tester's last emission, without listening first. */
    default void sendAfter(Duration gap, Emission emission) {
        throw lacks("keep a gap between frames");
    }

    /** Sends these in turn with a gap between them, again and again until {@link #clear}. */
    default void sendEndlessly(Duration gap, List<Emission> round) {
        throw lacks("keep a gap between frames");
    }

    /** Drops what has not begun. */
    default void clear() {}

    /** From now on it gives the tester's emissions too, and each arrival has its air time. */
    default void stampAll() {
        throw lacks("stamp the start and the end of a frame");
    }

    /** No time between two emissions is wrong by as much as this. */
    default Duration resolution() {
        throw lacks("stamp the start and the end of a frame");
    }

    /** Keeps a carrier on each of these channels, and on no other. Closing the link ends them. */
    default void setCarriers(Set<RfChannel> channels) {
        throw lacks("send a carrier");
    }

    /** Sends at once from a second transmitter. */
    default void jam(Emission emission) {
        throw lacks("send two frames at once");
    }

    /** Between the sender and the device. Closing the link sets it back to 0. */
    default void setAttenuation(int decibels) {
        throw lacks("attenuate its signal");
    }

    default void setPartners(Partners partners) {
        throw lacks("play receivers or a retransmitter");
    }

    private static BeyondEquipment lacks(String ability) {
        return new BeyondEquipment("The radio equipment cannot " + ability + ".");
    }
}
