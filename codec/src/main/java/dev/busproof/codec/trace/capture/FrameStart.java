package dev.busproof.codec.trace.capture;

import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.Header;

/** Finds KNXnet/IP headers in a TCP stream, where nothing else marks a frame. */
final class FrameStart {
    /** Several times the longest frame there is, a secure wrapper around an extended frame. */
    static final int MAX_FRAME = 2048;

    private FrameStart() {}

    /** From core to secure. */
    static boolean isFamily(int family) {
        return family >= 0x02 && family <= 0x09;
    }

    /** Whether the octets from here on are a header, as far as they go. */
    static boolean fits(Octets stream, int at) {
        int left = stream.length() - at;
        return stream.u8(at) == Header.LENGTH
                && (left < 2 || stream.u8(at + 1) == Header.VERSION)
                && (left < 3 || isFamily(stream.u8(at + 2)))
                && (left < Header.LENGTH || (stream.u16(at + 4) >= Header.LENGTH && stream.u16(at + 4) <= MAX_FRAME));
    }

    /** The stream's length if none follows. */
    static int next(Octets stream, int from) {
        int at = from;
        while (at < stream.length() && !fits(stream, at)) {
            at++;
        }
        return at;
    }
}
