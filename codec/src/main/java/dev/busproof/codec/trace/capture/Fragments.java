package dev.busproof.codec.trace.capture;

import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Recent;
import dev.busproof.codec.trace.Remark;
import dev.busproof.codec.trace.Sighting;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Joins the fragments of IPv4 datagrams, in any order. */
final class Fragments {
    private static final int MORE_FRAGMENTS = 0x2000;
    private static final int OFFSET = 0x1FFF;
    private static final int MAX_DATAGRAM = 8192;
    private static final int MAX_OPEN = 256;
    /** An identification comes round again, and must not find the remains of an earlier datagram. */
    private static final int MAX_PACKETS_APART = 5000;

    private record Key(long tap, int source, int destination, int identification, int protocol) {}

    private static final class Datagram {
        private final long firstPlace;
        private final BitSet present = new BitSet();
        private byte[] content = new byte[0];
        private int length = -1;

        Datagram(long firstPlace) {
            this.firstPlace = firstPlace;
        }
    }

    private final Intake intake;
    private final Recent<Key, Datagram> open;

    Fragments(Intake intake) {
        this.intake = intake;
        this.open = new Recent<>(MAX_OPEN, lost -> intake.remark(Remark.FRAGMENTS_MISSING, lost.firstPlace));
    }

    static boolean isFragment(Span packet) {
        return (packet.u16(6) & (MORE_FRAGMENTS | OFFSET)) != 0;
    }

    /** The whole payload, once this fragment completes it. Of a snapped datagram, its start. */
    @Nullable
    Span join(Sighting seen, Span packet, Span fragment) {
        int offset = (packet.u16(6) & OFFSET) * 8;
        int end = offset + fragment.length();
        if (fragment.snapped() && offset == 0) {
            return fragment;
        }
        if (fragment.snapped() || end > MAX_DATAGRAM) {
            intake.passOver(seen, Remark.NOT_KNX);
            return null;
        }
        var key = new Key(seen.tap().id(), packet.u32(12), packet.u32(16), packet.u16(4), packet.u8(9));
        Datagram datagram = open.get(key);
        if (datagram == null || seen.place() - datagram.firstPlace > MAX_PACKETS_APART) {
            datagram = new Datagram(seen.place());
            open.put(key, datagram);
        }
        if (end > datagram.content.length) {
            datagram.content = Arrays.copyOf(datagram.content, end);
        }
        fragment.copyTo(datagram.content, offset);
        datagram.present.set(offset, end);
        if ((packet.u16(6) & MORE_FRAGMENTS) == 0) {
            datagram.length = end;
        }
        if (datagram.length < 0 || datagram.present.nextClearBit(0) < datagram.length) {
            return null;
        }
        open.remove(key);
        return new Span(datagram.content, 0, datagram.length, false);
    }

    void end() {
        open.forgetAll();
    }
}
