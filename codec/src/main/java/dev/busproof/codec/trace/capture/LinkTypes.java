package dev.busproof.codec.trace.capture;

import org.jspecify.annotations.Nullable;

/** Finds the IPv4 packet in a frame of the link layer. The numbers are tcpdump.org's link types. */
final class LinkTypes {
    static final int EXPORTED_PDU = 252;

    private static final int BSD_LOOPBACK = 0;
    private static final int ETHERNET = 1;
    private static final int OLD_RAW = 12;
    private static final int OPENBSD_RAW = 14;
    private static final int RAW = 101;
    private static final int OPENBSD_LOOPBACK = 108;
    private static final int LINUX_COOKED = 113;
    private static final int IPV4 = 228;
    private static final int IPV6 = 229;
    private static final int LINUX_COOKED_2 = 276;
    private static final int ETHER_TYPE_IPV4 = 0x0800;
    private static final int FAMILY_IPV4 = 2;
    private static final Span NOTHING = new Span(new byte[0], 0, 0, false);

    private LinkTypes() {}

    /** No octets if the frame carries something else, and null if the link type is not known. */
    static @Nullable Span ipv4In(int linkType, Span frame) {
        return switch (linkType) {
            case ETHERNET -> behindVlanTags(frame.u16(12), frame.from(14));
            case LINUX_COOKED -> behindVlanTags(frame.u16(14), frame.from(16));
            case LINUX_COOKED_2 -> behindVlanTags(frame.u16(0), frame.from(20));
            case BSD_LOOPBACK, OPENBSD_LOOPBACK -> isIpv4Family(frame.u32(0)) ? frame.from(4) : NOTHING;
            case RAW, OLD_RAW, OPENBSD_RAW, IPV4, IPV6 -> frame;
            default -> null;
        };
    }

    /** It stands in the byte order of the machine that captured. */
    private static boolean isIpv4Family(int family) {
        return family == FAMILY_IPV4 || Integer.reverseBytes(family) == FAMILY_IPV4;
    }

    private static Span behindVlanTags(int etherType, Span payload) {
        int type = etherType;
        int offset = 0;
        while (type == 0x8100 || type == 0x88A8 || type == 0x9100) {
            type = payload.u16(offset + 2);
            offset += 4;
        }
        return type == ETHER_TYPE_IPV4 ? payload.from(offset) : NOTHING;
    }
}
