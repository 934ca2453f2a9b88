package dev.busproof.codec.knxip;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;

/** Host protocol address information: where its sender wants to be reached. */
public record Hpai(int protocol, Endpoint endpoint) {
    private static final CodeNames PROTOCOLS = new CodeNames(Hex::u8);

    public static final int UDP = PROTOCOLS.name(0x01, "IPV4_UDP");
    public static final int TCP = PROTOCOLS.name(0x02, "IPV4_TCP");

    public static Hpai udp(Endpoint endpoint) {
        return new Hpai(UDP, endpoint);
    }

    static Hpai read(FieldReader in, String label) {
        return Structure.read(in, label, content -> {
            int protocol = content.u8("Protocol", PROTOCOLS::describe);
            Ipv4Address address = Ipv4Address.read(content, "Address");
            return new Hpai(protocol, new Endpoint(address, content.u16("Port", Integer::toString)));
        });
    }

    /** Where an answer goes. A sender behind NAT leaves address or port at zero, and the datagram's own is meant. */
    public Endpoint resolve(Endpoint sender) {
        return new Endpoint(
                endpoint.address().equals(Ipv4Address.ANY) ? sender.address() : endpoint.address(),
                endpoint.port() == 0 ? sender.port() : endpoint.port());
    }

    public Octets encode() {
        return Structure.encode(
                new OctetWriter().u8(protocol).u32(endpoint.address().bits()).u16(endpoint.port()));
    }

    @Override
    public String toString() {
        return protocol == UDP ? endpoint.toString() : endpoint + " " + PROTOCOLS.nameOf(protocol);
    }
}
