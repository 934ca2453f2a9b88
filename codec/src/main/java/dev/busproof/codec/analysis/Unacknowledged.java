package dev.busproof.codec.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The requests of one direction that wait for their acknowledgement. One that is overdue may still get it, late. */
final class Unacknowledged {
    private static final int MAX_WAITING = 8;

    private static final class Request {
        private final int sequence;
        private final Mark mark;
        private final Deadline deadline;
        private @Nullable Mark repeat;
        private @Nullable Mark laterAck;

        Request(int sequence, Mark mark, Deadline deadline) {
            this.sequence = sequence;
            this.mark = mark;
            this.deadline = deadline;
        }
    }

    private final Findings findings;
    private final List<Request> requests = new ArrayList<>(1);

    Unacknowledged(Findings findings) {
        this.findings = findings;
    }

    /** @param provable whether the trace would hold the acknowledgements */
    void add(IpHead head, Mark mark, boolean provable) {
        while (!requests.isEmpty()
                && (requests.size() == MAX_WAITING || ((head.sequence() - requests.get(0).sequence) & 0xFF) > 0x80)) {
            giveUp(requests.remove(0), provable);
        }
        if (indexOf(head.sequence()) < 0) {
            requests.add(new Request(head.sequence(), mark, Deadline.ofData(head)));
        }
    }

    /** The number of the telegram that waits with this counter, or 0. */
    long numberOf(int sequence) {
        int index = indexOf(sequence);
        return index < 0 ? 0 : requests.get(index).mark.number();
    }

    void repeat(int sequence, Mark mark) {
        int index = indexOf(sequence);
        if (index >= 0) {
            Request request = requests.get(index);
            // A copy that comes at once was made by the capture, as on a mirrored port.
            if (request.repeat == null
                    && request.mark.isFollowedLate(
                            mark, request.deadline.limit().dividedBy(2))) {
                request.repeat = mark;
            }
        }
    }

    /** @param certain false if the acknowledgement could belong to the other direction */
    void acknowledge(int sequence, Mark ack, boolean certain) {
        int index = indexOf(sequence);
        if (index < 0) {
            return;
        }
        Request request = requests.remove(index);
        for (Request earlier : requests.subList(0, index)) {
            earlier.laterAck = Objects.requireNonNullElse(earlier.laterAck, ack);
        }
        if (certain && request.mark.isFollowedLate(ack, request.deadline.limit())) {
            if (request.repeat == null) {
                request.deadline.reportLate(request.mark, ack, findings);
            } else {
                reportMissing(request);
            }
        }
    }

    /** No more acknowledgements can come. */
    void conclude(boolean provable) {
        requests.forEach(request -> giveUp(request, provable));
        requests.clear();
    }

    private void giveUp(Request request, boolean provable) {
        if (provable && (request.laterAck != null || request.mark.isOverdue(request.deadline.limit()))) {
            reportMissing(request);
        }
    }

    private void reportMissing(Request request) {
        findings.add(Finding.Kind.MISSING_ACK, request.mark, () -> textOf(request));
    }

    private static Findings.Text textOf(Request request) {
        Deadline deadline = request.deadline;
        if (request.repeat != null) {
            return new Findings.Text(
                    deadline.noAnswer() + ", and the request is repeated in telegram " + request.repeat.number() + ".",
                    deadline.clause(),
                    request.repeat,
                    null);
        }
        if (request.laterAck != null) {
            return new Findings.Text(
                    "The trace has no " + deadline.answer() + " for counter " + request.sequence + ", though telegram "
                            + request.laterAck.number() + " acknowledges a later request.",
                    deadline.clause(),
                    request.laterAck,
                    null);
        }
        return new Findings.Text(deadline.noAnswer() + ".", deadline.clause(), null, null);
    }

    private int indexOf(int sequence) {
        for (int i = requests.size() - 1; i >= 0; i--) {
            if (requests.get(i).sequence == sequence) {
                return i;
            }
        }
        return -1;
    }
}
