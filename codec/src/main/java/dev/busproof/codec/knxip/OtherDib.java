package dev.busproof.codec.knxip;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;

/** A block whose fields we do not read. */
public record OtherDib(int type, Octets data) implements Dib {
    @Override
    public Octets encode() {
        return Structure.encode(new OctetWriter().u8(type).octets(data));
    }

    @Override
    public String toString() {
        return Description.nameOfType(type);
    }
}
