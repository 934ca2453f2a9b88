package dev.busproof.virtual.wire;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import java.util.List;
import java.util.Optional;

/** What stands above a {@link LinkLayer}, and the link layer's parameters (KNX 3/2/2, 2.7). */
public interface LinkUser {
    /** @param slot counts from 0 */
    record PollSlot(int group, int slot, int value) {}

    IndividualAddress address();

    /** Whether frames to it are acknowledged and indicated. The link layer itself adds the broadcast address. */
    boolean isAddressed(KnxAddress destination, int format);

    void indicate(LinkFrame frame, boolean repeated);

    /** If not, the answer is BUSY. */
    default boolean hasRoom() {
        return true;
    }

    /** The largest value of the length field that fits its buffers. */
    default int longestFrame() {
        return 254;
    }

    default Optional<PollSlot> pollSlot() {
        return Optional.empty();
    }

    /** In monitor mode the link layer only listens. */
    default boolean monitors() {
        return false;
    }

    /** Each burst on the line, in monitor mode. */
    default void monitored(List<Symbol> burst) {}

    /** L_Service_Information.ind: somebody else has sent from its address. */
    default void ownAddressSeen() {}

    default void wentOffBus() {}

    /** The supply has come or gone. Requests that were open when it went are never confirmed. */
    default void powerChanged(boolean on) {}
}
