package dev.busproof.virtual.wire;

import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * A TP1 line in bit time (KNX 3/2/2, 1.1). It knows only how far it is pulled below its idle level: the deepest pulse
 * counts, so a zero prevails over a one. Signals take no time to travel.
 */
public final class Wire {
    /** The two wires between the line and one device. */
    public final class Tap {
        private DoubleConsumer listener = drop -> {};
        private Consumer<Boolean> watcher = live -> {};
        private boolean connected = true;
        private boolean blocked;

        private Tap() {}

        /** @param sensor told at each change how many volts the line lies below its idle level */
        public void listen(DoubleConsumer sensor) {
            listener = sensor;
        }

        /** @param sensor told when the supply comes or goes */
        public void watch(Consumer<Boolean> sensor) {
            watcher = sensor;
        }

        /** Pulls the line down from now on. */
        public void pull(Duration width, double depth) {
            observer.pulled(this, width, depth, live() && !blocked);
            if (live() && !blocked) {
                Double pull = depth;
                pulls.add(pull);
                scheduler.after(width, () -> {
                    pulls.remove(pull);
                    settle();
                });
                settle();
            }
        }

        /** Whether it is on a line that has power. */
        public boolean live() {
            return connected && powered;
        }

        public void setConnected(boolean closed) {
            boolean before = live();
            connected = closed;
            if (live() != before) {
                watcher.accept(live());
            }
        }

        /** While it is blocked, its pulses do not reach the line. */
        public void setBlocked(boolean on) {
            blocked = on;
        }

        public void remove() {
            connected = false;
            taps.remove(this);
        }
    }

    /** An instrument that sees each pulse as its sender means it. */
    public interface Observer {
        void pulled(Tap tap, Duration width, double depth, boolean reachesLine);
    }

    private final Scheduler scheduler;
    private Observer observer = (tap, width, depth, reachesLine) -> {};
    private final List<Tap> taps = new CopyOnWriteArrayList<>();
    private final List<Double> pulls = new ArrayList<>();
    private double drop;
    private boolean powered = true;

    public Wire(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public Tap tap() {
        var tap = new Tap();
        taps.add(tap);
        return tap;
    }

    public void observe(Observer instrument) {
        observer = instrument;
    }

    public void setPowered(boolean on) {
        if (powered != on) {
            powered = on;
            taps.stream().filter(tap -> tap.connected).forEach(tap -> tap.watcher.accept(on));
        }
    }

    private void settle() {
        double deepest = pulls.isEmpty() ? 0 : Collections.max(pulls);
        if (deepest != drop) {
            drop = deepest;
            for (Tap tap : taps) {
                if (tap.live()) {
                    tap.listener.accept(deepest);
                }
            }
        }
    }
}
