package dev.busproof.codec.ip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** An IPv4 address. Unlike the JDK's, it never looks a name up. */
public record Ipv4Address(int bits) {
    public static final Ipv4Address ANY = new Ipv4Address(0);

    private static final Pattern NOTATION = Pattern.compile("(0|[1-9]\\d{0,2})(\\.(0|[1-9]\\d{0,2})){3}");

    public static Ipv4Address of(Octets octets) {
        return new Ipv4Address(octets.u16(0) << 16 | octets.u16(2));
    }

    public static Ipv4Address parse(String text) {
        if (NOTATION.matcher(text).matches()) {
            int[] parts =
                    Arrays.stream(text.split("\\.")).mapToInt(Integer::parseInt).toArray();
            if (Arrays.stream(parts).allMatch(part -> part <= 255)) {
                return of(Octets.of(parts));
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not an IPv4 address such as 192.168.1.20.");
    }

    public static Ipv4Address read(FieldReader in, String label) {
        return new Ipv4Address(in.u32(label, bits -> new Ipv4Address(bits).toString()));
    }

    public boolean isMulticast() {
        return bits >>> 28 == 0xE;
    }

    public Octets octets() {
        return new OctetWriter().u32(bits).toOctets();
    }

    @Override
    public String toString() {
        return (bits >>> 24) + "." + (bits >> 16 & 0xFF) + "." + (bits >> 8 & 0xFF) + "." + (bits & 0xFF);
    }
}
