package dev.busproof.codec.knxip;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.link.IndividualAddress;
import java.nio.charset.StandardCharsets;

/**
 * The block that says who a device is.
 *
 * @param status bit 0 is the programming mode
 * @param name 30 octets of ISO 8859-1, filled with zeros
 */
public record DeviceInfo(
        int medium,
        int status,
        IndividualAddress address,
        int project,
        Octets serialNumber,
        Ipv4Address routingGroup,
        Octets macAddress,
        Octets name)
        implements Dib {
    public static final int NAME_LENGTH = 30;

    private static final CodeNames MEDIA = new CodeNames(Hex::u8);

    public static final int TP0 = MEDIA.name(0x01, "TP0");
    public static final int TP1 = MEDIA.name(0x02, "TP1");
    public static final int PL110 = MEDIA.name(0x04, "PL110");
    public static final int PL132 = MEDIA.name(0x08, "PL132");
    public static final int RF = MEDIA.name(0x10, "RF");
    public static final int IP = MEDIA.name(0x20, "KNX IP");

    /** A name in the form that the block and the property hold it in. */
    public static Octets nameOf(String text) {
        return Octets.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), 0, NAME_LENGTH);
    }

    static DeviceInfo read(FieldReader in) {
        return new DeviceInfo(
                in.u8("Medium", MEDIA::describe),
                in.u8("Device status", DeviceInfo::describeStatus),
                IndividualAddress.read(in, "Individual address"),
                in.u16("Project installation", Hex::u16),
                in.octets("Serial number", 6),
                Ipv4Address.read(in, "Routing multicast address"),
                in.octets("MAC address", 6),
                in.octets("Friendly name", NAME_LENGTH, DeviceInfo::quote));
    }

    public static String describeStatus(int status) {
        return Hex.u8(status) + ((status & 1) == 0 ? " programming mode off" : " programming mode on");
    }

    /** Shows every octet up to the filling, with escapes for those that are no printable characters. */
    private static String quote(Octets name) {
        int end = name.length();
        while (end > 0 && name.u8(end - 1) == 0) {
            end--;
        }
        var text = new StringBuilder("\"");
        for (int i = 0; i < end; i++) {
            int octet = name.u8(i);
            boolean escaped = Character.isISOControl(octet) || octet == '\\';
            text.append(escaped ? "\\x" + name.slice(i, i + 1) : Character.toString(octet));
        }
        return text.append('"').toString();
    }

    public boolean programmingMode() {
        return (status & 1) != 0;
    }

    public DeviceInfo withProgrammingMode(boolean on) {
        return new DeviceInfo(
                medium, (status & 0xFE) | (on ? 1 : 0), address, project, serialNumber, routingGroup, macAddress, name);
    }

    @Override
    public Octets encode() {
        return Structure.encode(new OctetWriter()
                .u8(Description.DEVICE_INFO)
                .u8(medium)
                .u8(status)
                .u16(address.raw())
                .u16(project)
                .octets(serialNumber)
                .u32(routingGroup.bits())
                .octets(macAddress)
                .octets(name));
    }

    @Override
    public String toString() {
        return address + " " + quote(name) + (programmingMode() ? ", in programming mode" : "");
    }
}
