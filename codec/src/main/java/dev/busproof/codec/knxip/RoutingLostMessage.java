package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;

/** Says that a router had to drop frames. */
public record RoutingLostMessage(int deviceState, int lost) implements KnxIpFrame {
    static RoutingLostMessage read(FieldReader in) {
        return Structure.read(
                in,
                "Loss",
                loss -> new RoutingLostMessage(
                        loss.u8("Device state", Hex::u8), loss.u16("Lost frames", Integer::toString)));
    }

    @Override
    public ServiceType service() {
        return ServiceType.ROUTING_LOST_MESSAGE;
    }

    @Override
    public Octets body() {
        return Structure.encode(new OctetWriter().u8(deviceState).u16(lost));
    }

    @Override
    public String detail() {
        return lost + " lost";
    }
}
