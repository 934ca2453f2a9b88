package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import java.util.ArrayList;
import java.util.List;

/** The block with a device's own individual address and those of its tunnels. */
public record KnxAddresses(IndividualAddress own, List<IndividualAddress> additional) implements Dib {
    public KnxAddresses {
        additional = List.copyOf(additional);
    }

    static KnxAddresses read(FieldReader in) {
        IndividualAddress own = IndividualAddress.read(in, "Individual address");
        var additional = new ArrayList<IndividualAddress>();
        while (in.remaining() > 0) {
            additional.add(IndividualAddress.read(in, "Additional address"));
        }
        return new KnxAddresses(own, additional);
    }

    @Override
    public Octets encode() {
        var content = new OctetWriter().u8(Description.KNX_ADDRESSES).u16(own.raw());
        additional.forEach(address -> content.u16(address.raw()));
        return Structure.encode(content);
    }

    @Override
    public String toString() {
        return additional.isEmpty() ? own.toString() : own + " and " + additional;
    }
}
