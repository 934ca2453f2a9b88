package dev.busproof.virtual.rf;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.operator.DeviceAction;
import java.util.Optional;
import java.util.OptionalInt;

/** What runs above the management of an RF device. */
public interface Application {
    /** That of a retransmitter, which has no channels. */
    Application NONE = () -> Octets.fromHex("0001 ABCD 00 3F 0000 0000 0000 0000");

    /** Device descriptor type 2. */
    Octets descriptor();

    /** The answer to a point-to-point request. */
    default Optional<Apdu> serve(Apdu request) {
        return Optional.empty();
    }

    /** A group telegram or a broadcast. */
    default void indicate(RfFrame frame, Apdu apdu, RfMode mode) {}

    /** The slot, from 0, in which this frame is to be acknowledged. */
    default OptionalInt ackSlot(RfFrame frame) {
        return OptionalInt.empty();
    }

    default void undergo(DeviceAction action) {}
}
