package dev.busproof.engine.rig;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.RawMessage;
import dev.busproof.codec.link.IndividualAddress;

/** An interface to the TP1 line. It takes L_Data.req and gives L_Data.con and L_Data.ind, all as cEMI. */
public non-sealed interface BusLink extends Link {
    /** The address that the tester has on the line. */
    IndividualAddress address();

    void send(Octets cemi);

    /** Whether it also indicates individually addressed frames that are meant for others. */
    default boolean overhears() {
        return false;
    }

    /** Holds until the link is closed. */
    default void respond(Responses responses) {
        throw new BeyondEquipment("The bus interface decides by itself what it acknowledges.");
    }

    /** Holds until the link is closed. */
    default void answerPolls(PollAnswer answer) {
        throw new BeyondEquipment("The bus interface answers no polls.");
    }

    /** Takes an L_Raw.req, whose monitor status names the damage to do to its characters, and gives an L_Raw.con. */
    default void sendRaw(RawMessage request) {
        throw new BeyondEquipment("The bus interface sends no raw frames.");
    }
}
