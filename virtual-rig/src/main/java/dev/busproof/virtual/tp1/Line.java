package dev.busproof.virtual.tp1;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Frame;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A TP1 line at the level of frames: one at a time at 9600 bit/s, repeated while nobody acknowledges (KNX 3/2/2). */
public final class Line {
    private static final Duration BIT = Duration.ofSeconds(1).dividedBy(9600);
    private static final int BITS_PER_CHARACTER = 13;
    private static final int IDLE_BITS = 50;
    private static final int ACKNOWLEDGEMENT_BITS = 15 + 11;
    private static final int REPEATS = 3;

    /** A device's link layer. */
    public interface Station {
        /** Hears a frame, and says whether it acknowledges it. */
        boolean hear(LinkFrame frame);

        /** Whether it answers BUSY, which drowns the acknowledgements of all others. */
        default boolean isBusyFor(LinkFrame frame) {
            return false;
        }

        /** Hears the characters of each frame, repeat and acknowledgement that others send. */
        default void overhear(Octets characters) {}

        default void connectionChanged(boolean connected) {}
    }

    /** The two wires between the line and one device. */
    public final class Tap {
        private Station station = frame -> false;
        private Consumer<Boolean> watcher = connected -> {};
        private boolean connected = true;

        private Tap() {}

        public void attach(Station device) {
            station = device;
        }

        /** For a part of a device that senses the line whichever station is attached. */
        public void watch(Consumer<Boolean> sensor) {
            watcher = sensor;
        }

        public void setConnected(boolean closed) {
            if (connected != closed) {
                connected = closed;
                if (powered) {
                    tell(closed);
                }
            }
        }

        /** Whether it is on a line that has power. */
        public boolean connected() {
            return connected && powered;
        }

        private void tell(boolean live) {
            station.connectionChanged(live);
            watcher.accept(live);
        }

        public void remove() {
            taps.remove(this);
        }

        public void send(LinkFrame frame) {
            send(frame, acknowledged -> {});
        }

        /** @param outcome told whether the frame was acknowledged */
        public void send(LinkFrame frame, Consumer<Boolean> outcome) {
            waiting.add(new Transmission(this, frame, outcome));
            if (waiting.size() == 1) {
                transmit(REPEATS);
            }
        }
    }

    private record Transmission(Tap sender, LinkFrame frame, Consumer<Boolean> outcome) {}

    private final Scheduler scheduler;
    private final List<Tap> taps = new ArrayList<>();
    private final Queue<Transmission> waiting = new ArrayDeque<>();

    private boolean powered = true;

    public Line(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public Tap tap() {
        var tap = new Tap();
        taps.add(tap);
        return tap;
    }

    public void setPowered(boolean on) {
        if (powered != on) {
            powered = on;
            List.copyOf(taps).stream().filter(tap -> tap.connected).forEach(tap -> tap.tell(on));
        }
    }

    private void transmit(int repeatsLeft) {
        int characters = new Tp1Data(waiting.element().frame(), false).encode().length();
        long bits = IDLE_BITS + (long) characters * BITS_PER_CHARACTER + ACKNOWLEDGEMENT_BITS;
        scheduler.after(BIT.multipliedBy(bits), () -> finish(repeatsLeft));
    }

    private void finish(int repeatsLeft) {
        Transmission transmission = waiting.element();
        Tp1Acknowledgement answer = transmission.sender().connected() ? offerToOthers(transmission) : null;
        boolean acknowledged = answer == Tp1Acknowledgement.ACK;
        if (transmission.sender().connected()) {
            showToOthers(transmission.sender(), new Tp1Data(transmission.frame(), repeatsLeft < REPEATS));
        }
        if (answer != null) {
            showToOthers(transmission.sender(), answer);
        }
        if (!acknowledged && repeatsLeft > 0) {
            transmit(repeatsLeft - 1);
            return;
        }
        waiting.remove();
        if (!waiting.isEmpty()) {
            transmit(REPEATS);
        }
        transmission.outcome().accept(acknowledged);
    }

    private @Nullable Tp1Acknowledgement offerToOthers(Transmission transmission) {
        boolean busy = false;
        boolean acknowledged = false;
        for (Tap tap : List.copyOf(taps)) {
            if (tap.connected && !tap.equals(transmission.sender())) {
                acknowledged |= tap.station.hear(transmission.frame());
                busy |= tap.station.isBusyFor(transmission.frame());
            }
        }
        if (busy) {
            return Tp1Acknowledgement.BUSY;
        }
        return acknowledged ? Tp1Acknowledgement.ACK : null;
    }

    private void showToOthers(Tap sender, Tp1Frame frame) {
        Octets characters = frame.encode();
        for (Tap tap : List.copyOf(taps)) {
            if (tap.connected && !tap.equals(sender)) {
                tap.station.overhear(characters);
            }
        }
    }
}
