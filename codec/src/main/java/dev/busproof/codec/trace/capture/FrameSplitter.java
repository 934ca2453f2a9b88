package dev.busproof.codec.trace.capture;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Remark;
import dev.busproof.codec.trace.Route;
import dev.busproof.codec.trace.Sighting;

/** Cuts a TCP stream into KNXnet/IP frames. A frame has the time of the segment that completes it. */
final class FrameSplitter {
    private final Route route;
    private final Intake intake;
    private Octets pending = Octets.EMPTY;
    private long pendingPlace;
    private boolean recognised;
    private boolean foreign;
    /** Whether a frame ended just here, so that whatever follows was sent in place of a header. */
    private boolean inStep;

    FrameSplitter(Route route, Intake intake) {
        this.route = route;
        this.intake = intake;
    }

    /** Whether the stream has shown itself to be something else. */
    boolean isForeign() {
        return foreign;
    }

    void add(Sighting seen, Octets data, boolean snapped) {
        Octets stream = pending.isEmpty() ? data : pending.plus(data);
        int at = recognised || route.hasPort(KnxIp.PORT) || FrameStart.fits(stream, 0)
                ? split(seen, stream)
                : stream.length();
        pending = stream.from(at);
        pendingPlace = seen.place();
        foreign = !recognised && pending.isEmpty();
        if (snapped) {
            if (pending.length() >= Header.LENGTH) {
                recognised = true;
                intake.telegram(seen, Layer.KNXIP, route, pending, true);
            }
            pending = Octets.EMPTY;
            inStep = false;
        }
    }

    /** Gives the offset of the frame that is still incomplete. */
    private int split(Sighting seen, Octets stream) {
        int at = 0;
        while (at < stream.length()) {
            int start = FrameStart.next(stream, at);
            if (start > at) {
                stray(seen, stream.slice(at, start));
            }
            if (stream.length() - start < Header.LENGTH || stream.length() - start < stream.u16(start + 4)) {
                return start;
            }
            at = start + stream.u16(start + 4);
            recognised = true;
            inStep = true;
            intake.telegram(seen, Layer.KNXIP, route, stream.slice(start, at), false);
        }
        return at;
    }

    private void stray(Sighting seen, Octets octets) {
        if (inStep) {
            intake.telegram(seen, Layer.KNXIP, route, octets, false);
        } else if (recognised) {
            intake.remark(Remark.TCP_INCOMPLETE, seen.place());
        }
        inStep = false;
    }

    /** The capture lacks octets in front of this segment. */
    void hole(Sighting next) {
        if (recognised) {
            intake.remark(Remark.TCP_INCOMPLETE, next.place());
        }
        pending = Octets.EMPTY;
        inStep = false;
    }

    void end() {
        if (pending.length() >= (recognised ? 1 : Header.LENGTH)) {
            intake.remark(Remark.TCP_INCOMPLETE, pendingPlace);
        }
        pending = Octets.EMPTY;
        inStep = false;
    }
}
