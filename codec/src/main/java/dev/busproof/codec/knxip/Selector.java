package dev.busproof.codec.knxip;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;

/** Says which devices a remote request means (KNX 3/8/7). */
public record Selector(int type, Octets data) {
    private static final CodeNames TYPES = new CodeNames(Hex::u8);

    public static final int PROGRAMMING_MODE_TYPE = TYPES.name(0x01, "programming mode");
    public static final int MAC_TYPE = TYPES.name(0x02, "MAC address");
    public static final Selector PROGRAMMING_MODE = new Selector(PROGRAMMING_MODE_TYPE, Octets.EMPTY);

    public static Selector mac(Octets address) {
        return new Selector(MAC_TYPE, address);
    }

    static Selector read(FieldReader in) {
        return Structure.read(in, "Selector", content -> {
            int type = content.u8("Type", TYPES::describe);
            if (type == PROGRAMMING_MODE_TYPE) {
                return PROGRAMMING_MODE;
            }
            return new Selector(type, type == MAC_TYPE ? content.octets("MAC address", 6) : content.rest("Data"));
        });
    }

    public Octets encode() {
        return Structure.encode(new OctetWriter().u8(type).octets(data));
    }

    @Override
    public String toString() {
        return (TYPES.nameOf(type) + " " + data).strip();
    }
}
