package dev.busproof.codec.trace.capture;

import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Sighting;
import dev.busproof.codec.trace.Stamp;
import dev.busproof.codec.trace.Tap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the classic capture format, in either byte order, with microseconds or nanoseconds. */
final class PcapReader {
    private static final int MICROSECONDS = 0xA1B2C3D4;
    private static final int NANOSECONDS = 0xA1B23C4D;
    private static final int RECORD_HEADER = 16;

    private PcapReader() {}

    static boolean knows(int magic) {
        return isInOrder(magic) || isInOrder(Integer.reverseBytes(magic));
    }

    private static boolean isInOrder(int magic) {
        return magic == MICROSECONDS || magic == NANOSECONDS;
    }

    static void read(CaptureInput in, Packets packets, Intake intake) throws IOException, CaptureEnd {
        int magic = in.take(4).getInt();
        in.useOrder(isInOrder(magic) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        long tick = magic == NANOSECONDS || Integer.reverseBytes(magic) == NANOSECONDS ? 1 : 1000;
        // The upper bits speak of frame check sequences, which the lengths of IP leave out anyway.
        int linkType = in.take(20).getInt(16) & 0xFFFF;
        Tap tap = intake.newTap("", false);
        while (in.hasMore()) {
            ByteBuffer header = in.take(RECORD_HEADER);
            Stamp stamp = Stamp.of(unsigned(header, 0), unsigned(header, 4) * tick, tick);
            long captured = unsigned(header, 8);
            long original = unsigned(header, 12);
            if (original == 0) {
                throw CaptureEnd.damaged("a record is empty");
            }
            ByteBuffer packet = in.take(captured);
            packets.take(
                    tap,
                    stamp,
                    Sighting.Way.UNKNOWN,
                    linkType,
                    Span.of(packet, 0, packet.limit(), captured < original));
        }
    }

    private static long unsigned(ByteBuffer header, int offset) {
        return Integer.toUnsignedLong(header.getInt(offset));
    }
}
