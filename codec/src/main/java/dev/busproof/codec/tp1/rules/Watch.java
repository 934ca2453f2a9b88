package dev.busproof.codec.tp1.rules;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.tp1.Tp1Head;
import dev.busproof.codec.trace.Recent;
import org.jspecify.annotations.Nullable;

/** Follows the message cycles of one line, in bounded memory, and gives everything that it hears its place in them. */
public final class Watch {
    private static final int MAX_SENDERS = 1024;
    private static final int FILL = 0xFE;
    private static final int BUSY = 0xC0;
    private static final int NAK_AND_BUSY = 0x00;

    /** The last data frame of a sender. */
    private static final class Sent {
        private final Octets content;
        private @Nullable Heard busy;

        Sent(Octets content) {
            this.content = content;
        }
    }

    private final Recent<IndividualAddress, Sent> senders = new Recent<>(MAX_SENDERS);
    private boolean heardEverything;
    private @Nullable Turn last;
    private @Nullable Sent unanswered;
    private int openSlots;

    private Watch(boolean heardEverything) {
        this.heardEverything = heardEverything;
    }

    /** For a line on which no frame was waiting to be repeated when the watch began. */
    public static Watch ofQuietLine() {
        return new Watch(true);
    }

    /** For a trace that begins at any moment. */
    public static Watch ofRunningLine() {
        return new Watch(false);
    }

    /** Something was on the line that the source has lost or garbled. Nothing is concluded across it. */
    public void lose() {
        forgetSenders();
        last = null;
        unanswered = null;
        openSlots = 0;
    }

    public Turn hear(Heard heard) {
        Role role = roleOf(heard.octets());
        Heard before = last == null ? null : last.heard();
        if (role == Role.ACKNOWLEDGEMENT && unanswered != null && isBusy(heard.octets())) {
            unanswered.busy = heard;
        }
        unanswered = null;
        openSlots = slotsLeftAfter(role, heard.octets());
        if (role == Role.NOISE) {
            forgetSenders();
        }
        last = role.isData() ? data(heard, role, before) : new Turn(heard, role, before, Turn.Origin.UNKNOWN, null);
        return last;
    }

    private Role roleOf(Octets octets) {
        int first = octets.u8(0);
        if (octets.length() == 1 && openSlots > 0) {
            return first == FILL ? Role.FILL : Role.POLL_ANSWER;
        }
        if (octets.length() == 1 && last != null && last.role().isData()) {
            return Role.ACKNOWLEDGEMENT;
        }
        if (Tp1Head.startsFrame(first)) {
            return first >= 0x80 ? Role.STANDARD_FRAME : Role.EXTENDED_FRAME;
        }
        return first == Layouts.POLL_CONTROL ? Role.POLL_REQUEST : Role.NOISE;
    }

    /** Some monitors give the slots as part of the request. */
    private int slotsLeftAfter(Role role, Octets octets) {
        if (role == Role.POLL_REQUEST && octets.length() >= Layouts.POLL_LENGTH) {
            return octets.u8(Layouts.POLL_SLOTS) - (octets.length() - Layouts.POLL_LENGTH);
        }
        return role == Role.POLL_ANSWER || role == Role.FILL ? openSlots - 1 : 0;
    }

    private Turn data(Heard heard, Role role, @Nullable Heard before) {
        Octets octets = heard.octets();
        Tp1Head head = Tp1Head.of(octets).orElse(null);
        if (head == null || !Layouts.isIntact(head, octets)) {
            // Its sender may be anyone, and will repeat what it meant to send.
            forgetSenders();
            return new Turn(heard, role, before, Turn.Origin.UNKNOWN, null);
        }
        Sent earlier = senders.get(head.source());
        unanswered = new Sent(Turn.content(octets));
        senders.put(head.source(), unanswered);
        if (earlier != null && earlier.content.equals(unanswered.content)) {
            return new Turn(heard, role, before, Turn.Origin.HEARD, earlier.busy);
        }
        boolean known = earlier != null || heardEverything;
        return new Turn(heard, role, before, known ? Turn.Origin.NEVER_SENT : Turn.Origin.UNKNOWN, null);
    }

    private void forgetSenders() {
        senders.forgetAll();
        heardEverything = false;
    }

    private static boolean isBusy(Octets acknowledgement) {
        return acknowledgement.u8(0) == BUSY || acknowledgement.u8(0) == NAK_AND_BUSY;
    }
}
