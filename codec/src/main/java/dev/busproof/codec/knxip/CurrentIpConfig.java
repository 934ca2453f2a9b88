package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Ipv4Address;

/** The block with the IP settings that a device is running with. */
public record CurrentIpConfig(
        Ipv4Address address, Ipv4Address mask, Ipv4Address gateway, Ipv4Address dhcpServer, int method) implements Dib {
    static CurrentIpConfig read(FieldReader in) {
        var block = new CurrentIpConfig(
                Ipv4Address.read(in, "Address"),
                Ipv4Address.read(in, "Subnet mask"),
                Ipv4Address.read(in, "Gateway"),
                Ipv4Address.read(in, "DHCP server"),
                in.u8("Assignment method", Hex::u8));
        in.reserved();
        return block;
    }

    @Override
    public Octets encode() {
        return Structure.encode(new OctetWriter()
                .u8(Description.CURRENT_IP_CONFIG)
                .u32(address.bits())
                .u32(mask.bits())
                .u32(gateway.bits())
                .u32(dhcpServer.bits())
                .u8(method)
                .u8(0));
    }

    @Override
    public String toString() {
        return address + "/" + mask + " via " + gateway + ", method " + Hex.u8(method);
    }
}
