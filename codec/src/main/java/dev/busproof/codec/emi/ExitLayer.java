package dev.busproof.codec.emi;

import dev.busproof.codec.Octets;
import java.util.Locale;

/** The layer of an EMI1 or EMI2 device at which messages leave it for the host. */
public enum ExitLayer {
    MONITOR(0x90, "90 18 34 56 78 0A"),
    LINK(0x12, "00 18 34 56 78 0A"),
    /** EMI2 alone has it. */
    NETWORK(-1, "00 12 88 56 78 0A"),
    TRANSPORT(0x96, "00 12 34 48 88 0A"),
    /** The host is the user of the application layer and of the management. */
    APPLICATION(0x1E, "00 12 34 56 78 8A");

    private final int systemState;
    private final String switchContent;

    ExitLayer(int systemState, String switchContent) {
        this.systemState = systemState;
        this.switchContent = switchContent;
    }

    public boolean existsIn(EmiType type) {
        return type == EmiType.EMI2 || (type == EmiType.EMI1 && this != NETWORK);
    }

    /** The message that selects it. The device does not confirm it. */
    public EmiMessage selection(EmiType type) {
        if (!existsIn(type)) {
            throw new IllegalArgumentException(type + " has no message that selects the " + this + ".");
        }
        Octets content = Octets.fromHex(switchContent);
        return type == EmiType.EMI1
                ? EmiMemory.set(type, EmiMemory.SYSTEM_STATE, Octets.of(systemState))
                : new EmiSwitch(content.u8(0), content.from(1));
    }

    @Override
    public String toString() {
        return this == MONITOR ? "bus monitor" : name().toLowerCase(Locale.ROOT) + " layer";
    }
}
