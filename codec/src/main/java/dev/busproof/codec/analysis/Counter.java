package dev.busproof.codec.analysis;

import org.jspecify.annotations.Nullable;

/** The sequence counter of one direction of a connection. It goes up by one, wraps after 255, and stays in a repeat. */
final class Counter {
    private static final String FIELD = "connection.sequence-counter";
    private static final int NONE = -1;
    private static final int REMEMBERED = 8;
    /** A jump to 0 from further away is taken for a new connection whose start the trace lacks. */
    private static final int NEAR_THE_WRAP = 252;

    /** What a request means to its receiver. */
    enum Step {
        NEW,
        REPEAT,
        RESTART,
        /** The receiver is to ignore it, or the trace cannot tell. */
        OUT_OF_STEP
    }

    private final boolean seenFromTheStart;
    /** Hashes of the last requests, by their counter; 0 where the trace lacks one. */
    private final int[] contents = new int[REMEMBERED];

    private boolean known;
    private int last = 0xFF;
    /** After a jump, the sender may also go on from the counter that it left. */
    private int left = NONE;

    private boolean inStep = true;
    private @Nullable Mark previous;

    Counter(boolean seenFromTheStart) {
        this.seenFromTheStart = seenFromTheStart;
        this.known = seenFromTheStart;
    }

    Step count(Observed telegram, IpHead head, Findings findings) {
        int sequence = head.sequence();
        int content = telegram.telegram().octets().hashCode() << 1 | 1;
        if (known && ((last - sequence) & 0xFF) < REMEMBERED && contents[sequence % REMEMBERED] == content) {
            return Step.REPEAT;
        }
        Step step = judge(sequence, telegram.mark(), Deadline.ofData(head).clause(), findings);
        known = true;
        last = sequence;
        contents[sequence % REMEMBERED] = content;
        previous = telegram.mark();
        return step;
    }

    private Step judge(int sequence, Mark now, String clause, Findings findings) {
        if (!known || sequence == after(last)) {
            return inStep ? Step.NEW : Step.OUT_OF_STEP;
        }
        if (left != NONE && (sequence == after(left) || sequence == left)) {
            left = last;
            return Step.OUT_OF_STEP;
        }
        if (sequence == last && previous != null && contents[sequence % REMEMBERED] == 0) {
            return Step.REPEAT;
        }
        if (sequence == 0 && !seenFromTheStart && last < NEAR_THE_WRAP) {
            return Step.RESTART;
        }
        if (sequence == last && previous != null) {
            Mark first = previous;
            findings.add(
                    Finding.Kind.SEQUENCE_REUSED,
                    now,
                    () -> new Findings.Text(
                            "The sequence counter is still " + sequence + ", but the content is not that of telegram "
                                    + first.number() + ". The receiver takes it for a repeat and drops it.",
                            clause,
                            first,
                            FIELD));
            return inStep ? Step.NEW : Step.OUT_OF_STEP;
        }
        findings.add(Finding.Kind.SEQUENCE_GAP, now, () -> new Findings.Text(gapTo(sequence), clause, previous, FIELD));
        left = last;
        inStep = false;
        return Step.OUT_OF_STEP;
    }

    private String gapTo(int sequence) {
        String due = "The sequence counter is " + sequence + " where " + after(last) + " is due";
        int skipped = (sequence - after(last)) & 0xFF;
        if (skipped >= 0x80) {
            return due + ".";
        }
        return due + ": " + (skipped == 1 ? "1 request was" : skipped + " requests were")
                + " skipped, lost on the way, or not captured.";
    }

    /** The receiver has accepted this counter, even if the trace lacks the request. */
    void confirm(int sequence) {
        if (known && sequence == after(last)) {
            last = sequence;
            contents[sequence % REMEMBERED] = 0;
        }
        if (sequence == last) {
            inStep = true;
        }
        if (left != NONE && sequence == last && Math.abs((byte) (sequence - left)) > REMEMBERED) {
            left = NONE;
        }
    }

    /** A malformed request, which the receiver may have counted or dropped. */
    void doubt(int sequence) {
        left = known ? last : NONE;
        last = sequence;
        contents[sequence % REMEMBERED] = 0;
        inStep = false;
    }

    /** A request may have passed that was not counted here. */
    void forget() {
        known = false;
    }

    private static int after(int sequence) {
        return (sequence + 1) & 0xFF;
    }
}
