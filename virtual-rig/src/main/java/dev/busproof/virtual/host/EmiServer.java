package dev.busproof.virtual.host;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.emi.EmiData;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.tp1.Line;
import java.util.Optional;
import java.util.function.Consumer;

/** The part of a simulated bus interface that speaks EMI, whatever carries it. It starts with no layer for the host. */
public interface EmiServer {
    static EmiServer of(EmiType type, Line.Tap tap, IndividualAddress address, Consumer<Octets> toHost) {
        return type == EmiType.CEMI
                ? new CemiServer(tap, address, toHost)
                : new CouplingUnit(type, tap, address, toHost);
    }

    void receive(Octets message);

    /** Of the coupling unit that speaks this type: a BCU 1 or a BCU 2. */
    static Octets maskVersion(EmiType type) {
        return Octets.of(0x00, type == EmiType.EMI1 ? 0x12 : 0x25);
    }

    /** The frame in a message, if it is L_Data. */
    static Optional<LData> dataIn(EmiType type, Octets message) {
        Frame frame = type.layer().decoder().decode(message).frame().orElse(null);
        return frame instanceof EmiData data
                ? Optional.of(data.toCemi())
                : Optional.ofNullable(frame).filter(LData.class::isInstance).map(LData.class::cast);
    }
}
