package dev.busproof.codec.analysis;

import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.trace.Recent;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Sequence numbers and acknowledgements of the transport layer's connections between two devices (KNX 3/3/4). Only a
 * connection that the trace saw open is followed, and only as far as its first gap.
 */
final class TransportRule implements Rule {

    private static final String CLAUSE = "KNX 3/3/4";
    private static final int MAX_CONNECTIONS = 1000;
    private static final int NUMBERS = 0x0F;

    /** How far behind a number may be and still be a repeat, or a copy that came another way. */
    private static final int BEHIND = 4;

    /** The link layer repeats a frame at once. Only the transport layer, which waits for seconds, takes this long. */
    private static final Duration REPEATED_BY_TRANSPORT = Duration.ofSeconds(2);

    /** Where a trace listens to a bus. Each tunnel shows the same frames again. */
    private record View(long tap, int lowerHost, int higherHost, int channel) {}

    private record Key(View view, IndividualAddress source, IndividualAddress destination) {
        Key reversed() {
            return new Key(view, destination, source);
        }
    }

    /** One direction of a connection. */
    private static final class Sender {
        private int due;
        private boolean heard;
        private @Nullable Mark last;
        private @Nullable Mark unacknowledged;
    }

    private final Findings findings;
    private final Recent<Key, Sender> senders = new Recent<>(2 * MAX_CONNECTIONS);

    TransportRule(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void see(Observed telegram) {
        BusFrame heard = telegram.busFrame();
        if (!telegram.decoded().defects().isEmpty() || (heard != null && heard.reportsTrouble())) {
            // It may have been part of any connection.
            senders.forgetAll();
            return;
        }
        LinkFrame frame = frameOnTheBus(telegram);
        if (frame == null || !(frame.destination() instanceof IndividualAddress destination)) {
            return;
        }
        var key = new Key(viewOf(telegram), frame.source(), destination);
        if (frame.tpdu().equals(Tpdu.connect())) {
            senders.put(key, new Sender());
            senders.put(key.reversed(), new Sender());
        } else if (frame.tpdu().equals(Tpdu.disconnect())) {
            close(key);
        } else {
            follow(key, frame.tpdu(), telegram.mark());
        }
    }

    private void follow(Key key, Tpdu tpdu, Mark now) {
        Sender sender = senders.get(key);
        Sender peer = senders.get(key.reversed());
        if (sender == null || peer == null) {
            return;
        }
        sender.heard = true;
        if (tpdu instanceof Tpdu.Numbered data) {
            count(key, sender, peer.heard, data.sequence(), now);
        } else if (tpdu instanceof Tpdu.Control answer) {
            peer.unacknowledged = null;
            // The receiver has the frame, even if the trace lacks it.
            if (answer.equals(Tpdu.ack(peer.due))) {
                peer.due = (peer.due + 1) & NUMBERS;
            }
        }
    }

    /** @param answersShow whether the trace has held anything from the receiver */
    private void count(Key key, Sender sender, boolean answersShow, int sequence, Mark now) {
        int behind = (sender.due - sequence) & NUMBERS;
        Mark waiting = sender.unacknowledged;
        if (behind == 0) {
            sender.due = (sequence + 1) & NUMBERS;
            sender.last = now;
            sender.unacknowledged = now;
        } else if (behind == 1 && waiting != null && waiting.isFollowedLate(now, REPEATED_BY_TRANSPORT)) {
            sender.unacknowledged = null;
            if (answersShow) {
                reportRepeat(key, waiting, now);
            }
        } else if (behind > BEHIND) {
            // A return to 0 is taken for a new connection whose start the trace lacks.
            if (sequence != 0) {
                reportGap(key, sender, sequence, now);
            }
            close(key);
        } else if (sequence == 0 && behind > 1) {
            close(key);
        }
    }

    private void reportRepeat(Key key, Mark first, Mark repeat) {
        findings.add(
                Finding.Kind.MISSING_ACK,
                first,
                () -> new Findings.Text(
                        "No T_ACK from " + key.destination + " follows, and " + key.source
                                + " repeats the frame in telegram " + repeat.number() + ".",
                        CLAUSE,
                        repeat,
                        null));
    }

    private void reportGap(Key key, Sender sender, int sequence, Mark now) {
        findings.add(
                Finding.Kind.SEQUENCE_GAP,
                now,
                () -> new Findings.Text(
                        "On the connection from " + key.source + " to " + key.destination + ", the sequence number is "
                                + sequence + " where " + sender.due + " is due.",
                        CLAUSE,
                        sender.last,
                        null));
    }

    private void close(Key key) {
        senders.remove(key);
        senders.remove(key.reversed());
    }

    /** A request is not on the bus yet, and often lacks its source. Its confirmation stands for it. */
    private static @Nullable LinkFrame frameOnTheBus(Observed telegram) {
        CemiMessage message = telegram.link();
        if (message instanceof LData data) {
            return data.code().equals(MessageCode.L_DATA_REQ) ? null : data.frame();
        }
        BusFrame heard = telegram.busFrame();
        return heard != null && heard.frame() instanceof Tp1Data data ? data.frame() : null;
    }

    private static View viewOf(Observed telegram) {
        IpHead head = telegram.head();
        if (head == null) {
            return new View(telegram.tap(), 0, 0, -1);
        }
        int source = Routes.sourceHost(telegram.route());
        int destination = Routes.destinationHost(telegram.route());
        return new View(telegram.tap(), Math.min(source, destination), Math.max(source, destination), head.channel());
    }
}
