package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;

/**
 * Characters that an EMI2 device is to put on the line as they are, so they need not make a frame.
 *
 * @param time when to send them; 0 for at once
 */
public record EmiPlainData(int unused, int time, Octets characters) implements ServiceMessage {
    static EmiPlainData read(FieldReader in) {
        return new EmiPlainData(
                in.u8("Unused", Hex::u8), in.u32("Time", Integer::toUnsignedString), in.rest("Characters"));
    }

    @Override
    public EmiType type() {
        return EmiType.EMI2;
    }

    @Override
    public EmiService service() {
        return EmiService.L_PLAIN_DATA_REQ;
    }

    @Override
    public Octets content() {
        return new OctetWriter().u8(unused).u32(time).octets(characters).toOctets();
    }

    @Override
    public String detail() {
        return characters.toString();
    }
}
