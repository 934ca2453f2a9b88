package dev.busproof.virtual.host;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.tp1.Line;
import java.util.function.Consumer;

/** The part of a simulated bus interface that speaks EMI, whatever carries it. It starts with no layer for the host. */
public interface EmiServer {
    static EmiServer of(EmiType type, Line.Tap tap, IndividualAddress address, Consumer<Octets> toHost) {
        return type == EmiType.CEMI
                ? new CemiServer(tap, address, toHost)
                : new CouplingUnit(type, tap, address, toHost);
    }

    void receive(Octets message);
}
