package dev.busproof.codec;

import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.ft12.Ft12;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Rf;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.usb.Usb;
import dev.busproof.codec.wire.Burst;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats that octets can be read in. */
public enum Layer {
    KNXIP,
    CEMI,
    TP1,
    EMI1,
    EMI2,
    FT12,
    USB,
    /** TP1 characters with their times, as Busproof records them. */
    WIRE,
    RF,
    /** An RF frame with its channel, level and chips, as Busproof records them. */
    AIR;

    public static Optional<Layer> byId(String id) {
        return Arrays.stream(values()).filter(layer -> layer.id().equals(id)).findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Decoder<? extends Frame> decoder() {
        return switch (this) {
            case KNXIP -> KnxIp.DECODER;
            case CEMI -> Cemi.DECODER;
            case TP1 -> Tp1.DECODER;
            case EMI1 -> Emi.EMI1_DECODER;
            case EMI2 -> Emi.EMI2_DECODER;
            case FT12 -> Ft12.DECODER;
            case USB -> Usb.DECODER;
            case WIRE -> Burst.DECODER;
            case RF -> Rf.DECODER;
            case AIR -> Emission.DECODER;
        };
    }

    public Dissection dissect(Octets octets) {
        return decoder().dissect(octets);
    }
}
