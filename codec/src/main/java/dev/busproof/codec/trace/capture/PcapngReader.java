package dev.busproof.codec.trace.capture;

import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Sighting;
import dev.busproof.codec.trace.TraceException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Reads pcapng. Each section has its own byte order and interfaces. */
final class PcapngReader {
    static final int SECTION_HEADER = 0x0A0D0D0A;

    private static final int INTERFACE_DESCRIPTION = 1;
    private static final int OBSOLETE_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;
    private static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;
    private static final int OPTION_PACKET_FLAGS = 2;
    private static final int PACKET_HEADER = 20;
    private static final int MAX_INTERFACES = 1000;

    private final CaptureInput in;
    private final Packets packets;
    private final Intake intake;
    private final List<CaptureInterface> interfaces = new ArrayList<>();

    PcapngReader(CaptureInput in, Packets packets, Intake intake) {
        this.in = in;
        this.packets = packets;
        this.intake = intake;
    }

    void read() throws IOException, CaptureEnd {
        while (in.hasMore()) {
            ByteBuffer head = in.take(8);
            int type = head.getInt(0);
            if (type == SECTION_HEADER) {
                startSection(head.order(ByteOrder.BIG_ENDIAN).getInt(4));
            } else {
                readBlock(type, head.getInt(4));
            }
        }
    }

    private void startSection(int bigEndianLength) throws IOException, CaptureEnd {
        int magic = in.take(4).order(ByteOrder.BIG_ENDIAN).getInt();
        boolean bigEndian = magic == BYTE_ORDER_MAGIC;
        if (!bigEndian && Integer.reverseBytes(magic) != BYTE_ORDER_MAGIC) {
            throw CaptureEnd.damaged("a section names no byte order");
        }
        in.useOrder(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        skipRest(bigEndian ? bigEndianLength : Integer.reverseBytes(bigEndianLength), 12);
        interfaces.clear();
    }

    private void readBlock(int type, int length) throws IOException, CaptureEnd {
        switch (type) {
            case INTERFACE_DESCRIPTION -> describe(body(length, 8));
            case ENHANCED_PACKET, OBSOLETE_PACKET -> packet(body(length, PACKET_HEADER), type == OBSOLETE_PACKET);
            case SIMPLE_PACKET -> simplePacket(body(length, 4));
            default -> skipRest(length, 8);
        }
    }

    private void describe(ByteBuffer body) {
        if (interfaces.size() == MAX_INTERFACES) {
            throw new TraceException(
                    "A section of the capture has more than " + MAX_INTERFACES + " interfaces, which is the limit.");
        }
        interfaces.add(CaptureInterface.read(body, interfaces.size(), intake));
    }

    private void packet(ByteBuffer body, boolean obsolete) throws CaptureEnd {
        CaptureInterface source = described(obsolete ? body.getShort(0) & 0xFFFF : body.getInt(0));
        long ticks = (long) body.getInt(4) << 32 | Integer.toUnsignedLong(body.getInt(8));
        int captured = body.getInt(12);
        if (captured < 0 || captured > body.limit() - PACKET_HEADER) {
            throw CaptureEnd.damaged("a packet is longer than its block");
        }
        Sighting.Way way = Options.find(body, PACKET_HEADER + Options.padded(captured), OPTION_PACKET_FLAGS)
                .filter(flags -> flags.remaining() == 4)
                .map(flags -> wayOf(flags.getInt()))
                .orElse(Sighting.Way.UNKNOWN);
        var packet = Span.of(body, PACKET_HEADER, captured, captured < body.getInt(16));
        packets.take(source.tap(), source.stamp(ticks), way, source.linkType(), packet);
    }

    private void simplePacket(ByteBuffer body) throws CaptureEnd {
        CaptureInterface source = described(0);
        long original = Integer.toUnsignedLong(body.getInt(0));
        int captured = (int) Math.min(original, Math.min(body.limit() - 4, source.snapLength()));
        packets.take(
                source.tap(),
                null,
                Sighting.Way.UNKNOWN,
                source.linkType(),
                Span.of(body, 4, captured, captured < original));
    }

    private static Sighting.Way wayOf(int flags) {
        return switch (flags & 3) {
            case 1 -> Sighting.Way.RECEIVED;
            case 2 -> Sighting.Way.SENT;
            default -> Sighting.Way.UNKNOWN;
        };
    }

    private CaptureInterface described(int index) throws CaptureEnd {
        if (index < 0 || index >= interfaces.size()) {
            throw CaptureEnd.damaged(
                    "a packet names interface " + Integer.toUnsignedString(index) + ", which is not described");
        }
        return interfaces.get(index);
    }

    /** What lies between a block's two lengths. */
    private ByteBuffer body(int length, int least) throws IOException, CaptureEnd {
        ByteBuffer rest = in.take(checked(length, 12 + least) - 8);
        checkRepeated(length, rest.getInt(rest.limit() - 4));
        return rest.limit(rest.limit() - 4);
    }

    private void skipRest(int length, int read) throws IOException, CaptureEnd {
        in.skip(checked(length, read + 4) - read - 4);
        checkRepeated(length, in.take(4).getInt());
    }

    private static long checked(int length, int least) throws CaptureEnd {
        long unsigned = Integer.toUnsignedLong(length);
        if (unsigned < least || unsigned % 4 != 0) {
            throw CaptureEnd.damaged("a block cannot be " + unsigned + " octets long");
        }
        return unsigned;
    }

    private static void checkRepeated(int length, int repeated) throws CaptureEnd {
        if (repeated != length) {
            throw CaptureEnd.damaged("the two lengths of a block differ");
        }
    }
}
