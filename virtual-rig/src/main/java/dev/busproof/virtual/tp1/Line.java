package dev.busproof.virtual.tp1;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MonitorStatus;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A TP1 line at the level of frames: one at a time at 9600 bit/s, repeated while nobody acknowledges (KNX 3/2/2). */
public final class Line {
    private static final Duration BIT = Duration.ofSeconds(1).dividedBy(9600);
    private static final int BITS_PER_CHARACTER = 13;
    private static final int IDLE_BITS = 50;
    private static final int ACKNOWLEDGEMENT_BITS = 15 + 11;
    public static final int REPEATS = 3;

    /** What the master puts into a slot that no slave uses. */
    public static final int POLL_FILL = 0xFE;

    /** A device's link layer. */
    public interface Station {
        /** Hears a frame, and says whether it acknowledges it. */
        boolean hear(LinkFrame frame);

        /** The same, for a station that minds the repeat flag. */
        default boolean hear(LinkFrame frame, boolean repeated) {
            return hear(frame);
        }

        /** What it puts into a slot of a poll. Slots count from 0. */
        default OptionalInt answerPoll(int pollGroup, int slot) {
            return OptionalInt.empty();
        }

        /** Whether it answers BUSY, which drowns the acknowledgements of all others. */
        default boolean isBusyFor(LinkFrame frame) {
            return false;
        }

        /** Hears the characters of each frame, repeat and acknowledgement that others send. */
        default void overhear(Octets characters) {}

        /** The same, for a station that tells what was wrong with the characters. */
        default void overhear(Octets characters, MonitorStatus damage) {
            overhear(characters);
        }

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
            send(frame, REPEATS, outcome);
        }

        /** @param repeats how often it is sent again while it is not acknowledged */
        public void send(LinkFrame frame, int repeats, Consumer<Boolean> outcome) {
            enqueue(() -> transmit(this, new Tp1Data(frame, false), repeats, outcome));
        }

        /** Sends a frame with the domain address 0000, as a medium with domains would. It is repeated like any other. */
        public void sendSystemBroadcast(Tp1Data data, int repeats, Consumer<Boolean> outcome) {
            enqueue(() -> {
                systemBroadcast = true;
                transmit(this, data, repeats, outcome);
            });
        }

        /** Whether the frame that is being heard has the domain address 0000. All others have that of the line. */
        public boolean hearsSystemBroadcast() {
            return systemBroadcast;
        }

        /** Sends characters once. Receivers answer them if they are a sound data frame. */
        public void sendRaw(Octets characters, MonitorStatus damage, Runnable sent) {
            enqueue(() -> occupy(characters.length(), () -> {
                carry(this, characters, damage.damaged() ? null : dataIn(characters), damage);
                release(sent);
            }));
        }

        /**
         * @param fill what it puts into a slot that stays empty
         * @param outcome given the poll with what stood in its slots
         */
        public void poll(Tp1Poll request, int fill, Consumer<Tp1Poll> outcome) {
            enqueue(() -> occupy(request.encode().length() + request.slots(), () -> {
                Tp1Poll answered = answer(this, request, fill);
                carry(this, answered.encode(), null, MonitorStatus.SOUND);
                release(() -> outcome.accept(answered));
            }));
        }
    }

    private final Scheduler scheduler;
    private final List<Tap> taps = new ArrayList<>();
    private final Queue<Runnable> waiting = new ArrayDeque<>();

    private boolean powered = true;
    private boolean systemBroadcast;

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

    private void enqueue(Runnable transmission) {
        waiting.add(transmission);
        if (waiting.size() == 1) {
            transmission.run();
        }
    }

    private void occupy(int characters, Runnable atEnd) {
        long bits = IDLE_BITS + (long) characters * BITS_PER_CHARACTER + ACKNOWLEDGEMENT_BITS;
        scheduler.after(BIT.multipliedBy(bits), atEnd);
    }

    private void release(Runnable tellSender) {
        waiting.remove();
        systemBroadcast = false;
        if (!waiting.isEmpty()) {
            waiting.element().run();
        }
        tellSender.run();
    }

    private void transmit(Tap sender, Tp1Data data, int repeatsLeft, Consumer<Boolean> outcome) {
        Octets characters = data.encode();
        occupy(characters.length(), () -> {
            boolean acknowledged = carry(sender, characters, data, MonitorStatus.SOUND);
            if (!acknowledged && repeatsLeft > 0) {
                transmit(sender, new Tp1Data(data.frame(), true), repeatsLeft - 1, outcome);
            } else {
                release(() -> outcome.accept(acknowledged));
            }
        });
    }

    /** Brings characters to the other stations, and tells whether they were acknowledged. */
    private boolean carry(Tap sender, Octets characters, @Nullable Tp1Data data, MonitorStatus damage) {
        Tp1Acknowledgement answer = data != null && sender.connected() ? offerToOthers(sender, data) : null;
        if (sender.connected()) {
            toOthers(sender, station -> station.overhear(characters, damage));
        }
        if (answer != null) {
            toOthers(sender, station -> station.overhear(answer.encode(), MonitorStatus.SOUND));
        }
        return answer == Tp1Acknowledgement.ACK;
    }

    private static @Nullable Tp1Data dataIn(Octets characters) {
        return Tp1.DECODER.decode(characters).valid().orElse(null) instanceof Tp1Data data ? data : null;
    }

    private @Nullable Tp1Acknowledgement offerToOthers(Tap sender, Tp1Data data) {
        boolean busy = false;
        boolean acknowledged = false;
        for (Tap tap : List.copyOf(taps)) {
            if (tap.connected && !tap.equals(sender)) {
                acknowledged |= tap.station.hear(data.frame(), data.repeated());
                busy |= tap.station.isBusyFor(data.frame());
            }
        }
        if (busy) {
            return Tp1Acknowledgement.BUSY;
        }
        return acknowledged ? Tp1Acknowledgement.ACK : null;
    }

    /** Where two slaves share a slot, a 0 of either wins. */
    private Tp1Poll answer(Tap master, Tp1Poll request, int fill) {
        int[] answers = IntStream.range(0, request.slots())
                .map(slot -> taps.stream()
                        .filter(tap -> master.connected() && tap.connected && !tap.equals(master))
                        .flatMapToInt(tap -> tap.station.answerPoll(request.pollGroup(), slot).stream())
                        .reduce((one, other) -> one & other)
                        .orElse(fill))
                .toArray();
        return new Tp1Poll(request.source(), request.pollGroup(), request.slots(), Octets.of(answers));
    }

    private void toOthers(Tap sender, Consumer<Station> news) {
        for (Tap tap : List.copyOf(taps)) {
            if (tap.connected && !tap.equals(sender)) {
                news.accept(tap.station);
            }
        }
    }
}
