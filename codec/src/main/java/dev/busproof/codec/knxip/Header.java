package dev.busproof.codec.knxip;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;

/** The six octets in front of every frame. */
public record Header(int headerLength, int version, ServiceType service, int totalLength) {
    public static final int LENGTH = 6;
    public static final int VERSION = 0x10;

    static Header read(FieldReader in) {
        int datagram = in.remaining();
        int headerLength = in.u8("Header length", Integer::toString);
        if (headerLength != LENGTH) {
            in.defect(Defect.Kind.WRONG_LENGTH, "The header length is " + headerLength + ", not 6.");
        }
        int version = in.u8("Version", Hex::u8);
        if (version != VERSION) {
            in.defect(Defect.Kind.ILLEGAL_VALUE, "The protocol version is " + Hex.u8(version) + ", not 0x10.");
        }
        ServiceType service = ServiceType.read(in);
        int totalLength = in.u16("Total length", Integer::toString);
        if (totalLength != datagram) {
            in.defect(
                    Defect.Kind.WRONG_LENGTH,
                    "The total length is " + totalLength + ", but the datagram has " + datagram + " octets.");
        }
        return new Header(headerLength, version, service, totalLength);
    }

    public Header withHeaderLength(int length) {
        return new Header(length, version, service, totalLength);
    }

    public Header withVersion(int other) {
        return new Header(headerLength, other, service, totalLength);
    }

    public Header withTotalLength(int length) {
        return new Header(headerLength, version, service, length);
    }

    public Octets encodeWith(Octets body) {
        return new OctetWriter()
                .u8(headerLength)
                .u8(version)
                .u16(service.code())
                .u16(totalLength)
                .octets(body)
                .toOctets();
    }

    @Override
    public String toString() {
        return service.name();
    }
}
