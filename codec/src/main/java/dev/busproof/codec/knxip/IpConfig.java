package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Ipv4Address;

/** The block with the IP settings that a device has stored for its next start. */
public record IpConfig(Ipv4Address address, Ipv4Address mask, Ipv4Address gateway, int capabilities, int method)
        implements Dib {
    public static final int MANUAL = 0x01;
    public static final int DHCP = 0x04;

    static IpConfig read(FieldReader in) {
        return new IpConfig(
                Ipv4Address.read(in, "Address"),
                Ipv4Address.read(in, "Subnet mask"),
                Ipv4Address.read(in, "Gateway"),
                in.u8("Capabilities", Hex::u8),
                in.u8("Assignment method", Hex::u8));
    }

    public IpConfig withAddress(Ipv4Address other) {
        return new IpConfig(other, mask, gateway, capabilities, method);
    }

    public IpConfig withMask(Ipv4Address other) {
        return new IpConfig(address, other, gateway, capabilities, method);
    }

    public IpConfig withGateway(Ipv4Address other) {
        return new IpConfig(address, mask, other, capabilities, method);
    }

    public IpConfig withMethod(int other) {
        return new IpConfig(address, mask, gateway, capabilities, other);
    }

    @Override
    public Octets encode() {
        return Structure.encode(new OctetWriter()
                .u8(Description.IP_CONFIG)
                .u32(address.bits())
                .u32(mask.bits())
                .u32(gateway.bits())
                .u8(capabilities)
                .u8(method));
    }

    @Override
    public String toString() {
        return address + "/" + mask + " via " + gateway + ", method " + Hex.u8(method);
    }
}
