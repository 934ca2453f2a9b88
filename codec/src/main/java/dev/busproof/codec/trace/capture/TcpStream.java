package dev.busproof.codec.trace.capture;

import dev.busproof.codec.Octets;
import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Remark;
import dev.busproof.codec.trace.Route;
import dev.busproof.codec.trace.Sighting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One direction of a TCP connection. It puts the segments in order, and each octet counts once. */
final class TcpStream {
    private static final int MAX_EARLY_SEGMENTS = 16;
    private static final int MAX_EARLY_OCTETS = 16 * 1024;
    /** Further back than any retransmission: the ports serve a new connection, whose start was not captured. */
    private static final int MAX_BEHIND = 1 << 24;

    record Segment(Sighting seen, int sequence, Octets data, boolean snapped) {}

    private final Intake intake;
    private final FrameSplitter frames;
    private final List<Segment> early = new ArrayList<>();
    private int expected;

    TcpStream(Route route, int firstSequence, Intake intake) {
        this.intake = intake;
        this.frames = new FrameSplitter(route, intake);
        this.expected = firstSequence;
    }

    boolean isForeign() {
        return frames.isForeign();
    }

    void take(Segment segment) {
        if (segment.sequence - expected < -MAX_BEHIND) {
            end();
            expected = segment.sequence;
        }
        early.add(segment);
        early.sort(Comparator.comparingInt(waiting -> waiting.sequence - expected));
        deliverInOrder();
        while (early.size() > MAX_EARLY_SEGMENTS || earlyOctets() > MAX_EARLY_OCTETS) {
            skipHole();
        }
    }

    /** What the receiver has and the capture lacks will not be sent again. */
    void acknowledged(int sequence) {
        while (!early.isEmpty() && sequence - early.get(0).sequence >= 0) {
            skipHole();
        }
    }

    void end() {
        while (!early.isEmpty()) {
            skipHole();
        }
        frames.end();
    }

    private int earlyOctets() {
        int octets = 0;
        for (Segment segment : early) {
            octets += segment.data.length();
        }
        return octets;
    }

    private void skipHole() {
        frames.hole(early.get(0).seen);
        expected = early.get(0).sequence;
        deliverInOrder();
    }

    private void deliverInOrder() {
        while (!early.isEmpty() && early.get(0).sequence - expected <= 0) {
            Segment segment = early.remove(0);
            int known = expected - segment.sequence;
            if (known < 0 || known >= segment.data.length()) {
                intake.passOver(segment.seen, Remark.TCP_REPEATED);
            } else {
                expected += segment.data.length() - known;
                frames.add(segment.seen, segment.data.from(known), segment.snapped);
            }
        }
    }
}
