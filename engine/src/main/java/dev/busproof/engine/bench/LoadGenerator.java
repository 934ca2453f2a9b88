package dev.busproof.engine.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the line busy for about half of the time: after each of its frames it pauses for as long as that one took. It
 * sends through the tester's own interface, while the case waits for anything.
 */
public final class LoadGenerator {
    private static final GroupAddress GROUP = GroupAddress.of(15, 7, 77);

    /** Lets a message be told for load in any format and at any layer. */
    private static final Octets MARK = Octets.fromHex("4C 4F 41 44 A5 5A");

    private static final Duration LEAST_PAUSE = Duration.ofMillis(20);

    private final BusPort sender;
    private final Traffic traffic;
    private final LinkFrame frame;
    private @Nullable Instant underWaySince;
    private boolean running;

    LoadGenerator(BusPort sender, Traffic traffic) {
        this.sender = sender;
        this.traffic = traffic;
        this.frame = LinkFrame.of(
                Priority.LOW,
                sender.address(),
                GROUP,
                new Tpdu.Unnumbered(Apdu.of(ApplicationService.GROUP_VALUE_WRITE, MARK)));
        sender.addHandler(this::confirmed);
    }

    /** Whether a frame of the generator stands in these octets. */
    public static boolean isLoad(Octets message) {
        return IntStream.rangeClosed(0, message.length() - MARK.length())
                .anyMatch(from -> message.slice(from, from + MARK.length()).equals(MARK));
    }

    /** Returns when one frame has been on the line and the next is under way, so that even a short exchange meets load. */
    public void start() {
        running = true;
        send();
        awaitConfirmation();
        traffic.awaitUntil(() -> underWaySince != null, BusPort.CONFIRMATION_TIMEOUT);
    }

    /** @throws RigFailure if the load had stalled */
    public void stop() {
        running = false;
        awaitConfirmation();
    }

    private void awaitConfirmation() {
        if (!traffic.awaitUntil(() -> underWaySince == null, BusPort.CONFIRMATION_TIMEOUT)) {
            sender.confirmWorking();
            throw new RigFailure("The bus interface did not confirm a frame of the bus load.");
        }
    }

    private void send() {
        if (running && underWaySince == null) {
            underWaySince = traffic.now();
            sender.request(frame);
        }
    }

    private boolean confirmed(Received<CemiMessage> received) {
        if (underWaySince == null || !BusPort.confirms(received, frame)) {
            return false;
        }
        Duration taken = Duration.between(underWaySince, received.at());
        underWaySince = null;
        traffic.setAlarm(received.at().plus(taken.compareTo(LEAST_PAUSE) < 0 ? LEAST_PAUSE : taken), this::send);
        return true;
    }
}
