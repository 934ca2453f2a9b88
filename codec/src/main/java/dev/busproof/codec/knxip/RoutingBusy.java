package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.time.Duration;

/** Asks the other routers to pause. */
public record RoutingBusy(int deviceState, Duration pause, int control) implements KnxIpFrame {
    static RoutingBusy read(FieldReader in) {
        return Structure.read(
                in,
                "Busy",
                busy -> new RoutingBusy(
                        busy.u8("Device state", Hex::u8),
                        Duration.ofMillis(busy.u16("Wait time", millis -> millis + " ms")),
                        busy.u16("Control", Hex::u16)));
    }

    @Override
    public ServiceType service() {
        return ServiceType.ROUTING_BUSY;
    }

    @Override
    public Octets body() {
        return Structure.encode(new OctetWriter()
                .u8(deviceState)
                .u16(Math.toIntExact(pause.toMillis()))
                .u16(control));
    }

    @Override
    public String detail() {
        return "for " + pause.toMillis() + " ms";
    }
}
