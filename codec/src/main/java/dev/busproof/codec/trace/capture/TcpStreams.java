package dev.busproof.codec.trace.capture;

import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Recent;
import dev.busproof.codec.trace.Route;
import dev.busproof.codec.trace.Sighting;

/** The directions of TCP connections that carry KNXnet/IP, on any port. */
final class TcpStreams {
    private static final int MAX_STREAMS = 2000;
    private static final int LEAST_HEADER = 20;

    private static final int SYN = 0x02;
    private static final int RST = 0x04;
    private static final int ACK = 0x10;

    private record Key(long tap, Route route) {}

    private final Intake intake;
    private final Recent<Key, TcpStream> streams = new Recent<>(MAX_STREAMS, TcpStream::end);

    TcpStreams(Intake intake) {
        this.intake = intake;
    }

    /** Whether the segment has data of such a stream. */
    boolean take(Sighting seen, Route route, Span segment) {
        int headerLength = (segment.u8(12) >> 4) * 4;
        if (headerLength < LEAST_HEADER || segment.length() < headerLength) {
            return false;
        }
        int flags = segment.u8(13);
        TcpStream reverse =
                (flags & ACK) == 0 ? null : streams.get(new Key(seen.tap().id(), route.reversed()));
        if (reverse != null) {
            reverse.acknowledged(segment.u32(8));
        }
        var key = new Key(seen.tap().id(), route);
        int sequence = segment.u32(4);
        if ((flags & SYN) != 0) {
            streams.put(key, new TcpStream(route, ++sequence, intake));
        }
        Span data = segment.from(headerLength);
        return data.length() > 0 && (flags & RST) == 0 && takeData(seen, key, sequence, data);
    }

    private boolean takeData(Sighting seen, Key key, int sequence, Span data) {
        TcpStream stream = streams.get(key);
        if (stream == null) {
            if (!key.route.hasPort(KnxIp.PORT)
                    && !FrameStart.fits(data.first(Header.LENGTH).octets(), 0)) {
                return false;
            }
            stream = new TcpStream(key.route, sequence, intake);
            streams.put(key, stream);
        }
        stream.take(new TcpStream.Segment(seen, sequence, data.octets(), data.snapped()));
        if (stream.isForeign()) {
            streams.remove(key);
        }
        return !stream.isForeign();
    }

    void end() {
        streams.forgetAll();
    }
}
