package dev.busproof.codec;

import java.io.ByteArrayOutputStream;

/** Builds {@link Octets}. A number that does not fit its field is refused, never cut. */
public final class OctetWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public OctetWriter u8(int value) {
        out.write(Range.check("An octet", value, 0xFF));
        return this;
    }

    public OctetWriter u16(int value) {
        return u8(Range.check("A field of two octets", value, 0xFFFF) >> 8).u8(value & 0xFF);
    }

    public OctetWriter u32(int value) {
        return u16(value >>> 16).u16(value & 0xFFFF);
    }

    public OctetWriter octets(Octets octets) {
        out.writeBytes(octets.toArray());
        return this;
    }

    public Octets toOctets() {
        return Octets.copyOf(out.toByteArray());
    }
}
