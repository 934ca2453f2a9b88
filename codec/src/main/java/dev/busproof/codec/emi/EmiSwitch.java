package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import java.util.Arrays;

/**
 * Tells each layer of an EMI2 interface where its messages go.
 *
 * @param targets ten half octets, from the link layer upwards
 */
public record EmiSwitch(int systemStatus, Octets targets) implements ServiceMessage {
    public static final EmiSwitch LINK_LAYER = new EmiSwitch(0x00, Octets.fromHex("18 34 56 78 0A"));
    public static final EmiSwitch NORMAL = new EmiSwitch(0x1E, Octets.fromHex("12 34 56 78 9A"));

    private static final int MONITOR_STATUS = 0x90;
    private static final int HOST = 8;

    static EmiSwitch read(FieldReader in) {
        return new EmiSwitch(in.u8("System status", Hex::u8), in.octets("Targets", 5));
    }

    /** Whether the host takes the place of the network layer, and so exchanges L_Data. */
    public boolean selectsLinkLayer() {
        return systemStatus != MONITOR_STATUS && (targets.u8(0) & 0x0F) == HOST;
    }

    @Override
    public EmiType type() {
        return EmiType.EMI2;
    }

    @Override
    public EmiService service() {
        return EmiService.SWITCH_REQ;
    }

    @Override
    public Octets content() {
        return Octets.of(systemStatus).plus(targets);
    }

    @Override
    public String detail() {
        if (systemStatus == MONITOR_STATUS) {
            return "to the bus monitor";
        }
        return Arrays.stream(ExitLayer.values())
                .filter(layer -> layer == ExitLayer.LINK ? selectsLinkLayer() : equals(layer.selection(type())))
                .findFirst()
                .map(layer -> "to the " + layer)
                .orElseGet(() -> content().toString());
    }
}
