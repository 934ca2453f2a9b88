package dev.busproof.codec.rf;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Range;
import java.util.List;
import java.util.Locale;

/** The RF-info octet. It informs, and no receiver may act on it (KNX 8/2/5, 3.3.2.3). */
public record RfInfo(int raw) {
    public static final RfInfo BIDIRECTIONAL = new RfInfo(0x02);
    public static final RfInfo TRANSMIT_ONLY = new RfInfo(0x03);

    /** How well a retransmitter heard the frame. */
    public enum Strength {
        NONE,
        WEAK,
        MEDIUM,
        GOOD
    }

    private static final List<Strength> STRENGTHS =
            List.of(Strength.NONE, Strength.WEAK, Strength.MEDIUM, Strength.GOOD);

    public RfInfo {
        Range.check("The RF-info", raw, 0xFF);
    }

    public boolean transmitOnly() {
        return (raw & 0x01) != 0;
    }

    public boolean batteryGood() {
        return (raw & 0x02) != 0;
    }

    public Strength strength() {
        return STRENGTHS.get(raw >> 2 & 0x03);
    }

    public RfInfo withStrength(Strength strength) {
        return new RfInfo((raw & ~0x0C) | STRENGTHS.indexOf(strength) << 2);
    }

    @Override
    public String toString() {
        return Hex.u8(raw)
                + (transmitOnly() ? " transmit-only" : " bidirectional")
                + (batteryGood() ? ", battery good" : ", battery weak")
                + (strength() == Strength.NONE
                        ? ""
                        : ", " + strength().name().toLowerCase(Locale.ROOT) + " at a retransmitter");
    }
}
