package dev.busproof.virtual.emi;

import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.link.Tpdu;

/** The transport layer's six bits at the start of a message's data (KNX 3/3/4). */
final class Tpci {
    private static final int BITS = 0xFC;
    private static final int KIND = 0xC0;
    private static final int NUMBERED_DATA = 0x40;

    private Tpci() {}

    static boolean isUnnumberedData(EmiLayerData data) {
        return data.tpdu().length() > 1 && (data.tpdu().u8(0) & BITS) == 0;
    }

    static boolean isNumberedData(EmiLayerData data) {
        return data.tpdu().length() > 1 && (data.tpdu().u8(0) & KIND) == NUMBERED_DATA;
    }

    static boolean is(EmiLayerData data, Tpdu control) {
        return data.tpdu().equals(control.encode());
    }

    static int sequence(EmiLayerData data) {
        return data.tpdu().u8(0) >> 2 & 0x0F;
    }

    static EmiLayerData cleared(EmiLayerData data) {
        return data.withTpdu(data.tpdu().with(0, data.tpdu().u8(0) & ~BITS));
    }
}
