package dev.busproof.virtual.wire;

import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.codec.wire.WireCharacter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the level of the line into characters (KNX 3/2/2, 1.2.2.6 and 1.2.2.8). */
final class Receiver {
    /** An edge this far ahead of a bit belongs to that bit, and an earlier one to the bit before. */
    private static final Duration LEAD = BitTime.micros(25);

    interface Listener {
        /** A start bit has come. */
        default void began(Duration idleBefore) {}

        /** Any pulse has begun. */
        default void edge() {}

        default void received(Symbol symbol) {}
    }

    private final Timers timers;
    private final Analogue analogue;
    private final List<Listener> listeners = new ArrayList<>();
    private @Nullable Instant start;
    private Instant idleSince;
    private Instant lastEdge;
    private Instant lastRelease;
    private boolean on;
    private int zeros;
    private boolean mistimed;

    Receiver(Timers timers, Analogue analogue, Instant idleSince) {
        this.timers = timers;
        this.analogue = analogue;
        this.idleSince = idleSince;
        this.lastEdge = idleSince;
        this.lastRelease = idleSince;
    }

    /** Which bit of a character an edge belongs to. */
    static int bitAt(Duration sinceStart) {
        return (int) BitTime.wholeBits(sinceStart.plus(LEAD));
    }

    void add(Listener listener) {
        listeners.add(listener);
    }

    boolean sensesZero() {
        return on;
    }

    boolean withinCharacter() {
        return start != null;
    }

    /** The end of the last whole character. */
    Instant idleSince() {
        return idleSince;
    }

    void level(double drop) {
        boolean before = on;
        on = analogue.senses(drop, before);
        if (on && !before && !continuesZero()) {
            rise();
        } else if (before && !on && start != null) {
            lastRelease = timers.now();
            mistimed |= !analogue.acceptsWidth(Duration.between(lastEdge, timers.now()));
        }
    }

    private boolean continuesZero() {
        return start != null && analogue.bridges(Duration.between(lastRelease, timers.now()));
    }

    private void rise() {
        lastEdge = timers.now();
        if (start == null) {
            begin(lastEdge);
        } else {
            Duration offset = Duration.between(start, lastEdge);
            int bit = bitAt(offset);
            zeros |= 1 << bit;
            mistimed |= bit > WireCharacter.STOP_BIT || !analogue.acceptsEdge(offset.minus(BitTime.bits(bit)));
        }
        listeners.forEach(Listener::edge);
    }

    private void begin(Instant now) {
        start = now;
        zeros = 1;
        mistimed = false;
        Duration idle = Duration.between(idleSince, now);
        timers.at(now.plus(BitTime.CHARACTER), () -> finish(now, idle));
        listeners.forEach(listener -> listener.began(idle));
    }

    private void finish(Instant begun, Duration idle) {
        int octet = ~zeros >> 1 & 0xFF;
        var symbol = new Symbol(begun, idle, octet, flawOf(~zeros ^ WireCharacter.levels(octet)));
        start = null;
        idleSince = timers.now();
        listeners.forEach(listener -> listener.received(symbol));
    }

    private Flaw flawOf(int wrongBits) {
        if (mistimed || on) {
            return Flaw.BIT;
        }
        if ((wrongBits >> WireCharacter.STOP_BIT & 1) != 0) {
            return Flaw.FRAMING;
        }
        return (wrongBits >> WireCharacter.PARITY_BIT & 1) != 0 ? Flaw.PARITY : Flaw.NONE;
    }
}
