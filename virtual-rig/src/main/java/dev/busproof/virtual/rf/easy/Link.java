package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMode;
import java.util.OptionalInt;

/**
 * An entry of the link table.
 *
 * @param modes a bit for each mode, as in PID_RF_MULTI_OBJECT_LINK
 * @param ack 0, or {@link #WITH_ACK} and the slot
 */
record Link(RfId serial, int group, int handle, boolean output, int modes, int ack) {

    static final int WITH_ACK = 0x40;

    /** Serial number, group address and handle. */
    static final int PLAIN_LENGTH = 10;

    static Link of(RfId serial, int group, Datapoint datapoint, RfMode mode) {
        return new Link(serial, group, datapoint.handle(), datapoint.output(), bitOf(mode), 0);
    }

    /** A Ready link to an input, from the three fields that both function properties have. */
    static Link read(Octets plain) {
        return new Link(
                new RfId(plain.slice(0, RfId.LENGTH)), plain.u16(6), plain.u16(8), false, bitOf(RfMode.READY), 0);
    }

    private static int bitOf(RfMode mode) {
        return switch (mode) {
            case FAST -> 0x01;
            case SLOW -> 0x02;
            case READY -> 0x04;
        };
    }

    Link with(boolean isOutput, int newModes, int newAck) {
        return new Link(serial, group, handle, isOutput, newModes, newAck);
    }

    Link inSlot(int slot) {
        return with(output, modes, WITH_ACK | slot);
    }

    boolean uses(RfMode mode) {
        return (modes & bitOf(mode)) != 0;
    }

    OptionalInt slot() {
        return (ack & WITH_ACK) == 0 ? OptionalInt.empty() : OptionalInt.of(ack & (WITH_ACK - 1));
    }

    /** Whether both join the same two ends, in whichever way. */
    boolean joinsLike(Link other) {
        return serial.equals(other.serial) && group == other.group && handle == other.handle;
    }

    Octets plain() {
        return new OctetWriter().octets(serial.octets()).u16(group).u16(handle).toOctets();
    }
}
