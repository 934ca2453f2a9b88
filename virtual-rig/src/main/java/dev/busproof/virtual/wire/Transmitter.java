package dev.busproof.virtual.wire;

import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Pulse;
import dev.busproof.codec.wire.WireCharacter;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends one character, and reads each of its bits back (Ph_Data.req of KNX 3/2/2, 1.4.1). */
final class Transmitter implements Receiver.Listener {
    private record Job(Instant start, int levels, BooleanSupplier yields, Consumer<Boolean> outcome) {}

    private final Timers timers;
    private final Wire.Tap tap;
    private final Receiver receiver;
    private final Design design;
    private final Runnable transceiverFault;
    private final List<Scheduler.Timer> pulses = new ArrayList<>();
    private Scheduler.@Nullable Timer ending;
    private @Nullable Job job;

    Transmitter(Timers timers, Wire.Tap tap, Receiver receiver, Design design, Runnable transceiverFault) {
        this.timers = timers;
        this.tap = tap;
        this.receiver = receiver;
        this.design = design;
        this.transceiverFault = transceiverFault;
    }

    void send(int octet, Consumer<Boolean> outcome) {
        send(octet, () -> true, outcome);
    }

    /**
     * @param yields asked at a collision, whether that is noticed
     * @param outcome told true at the end of the character, or false at a collision
     */
    void send(int octet, BooleanSupplier yields, Consumer<Boolean> outcome) {
        var begun = new Job(timers.now(), WireCharacter.levels(octet), yields, outcome);
        job = begun;
        pulses.clear();
        for (int bit = 0; bit < WireCharacter.STOP_BIT; bit++) {
            if ((begun.levels() >> bit & 1) == 0) {
                Pulse pulse = design.analogue().pulse(bit);
                pulses.add(timers.at(begun.start().plus(pulse.start()), () -> drive(pulse)));
            }
        }
        ending = timers.at(begun.start().plus(BitTime.CHARACTER), () -> {
            job = null;
            outcome.accept(true);
        });
    }

    @Override
    public void edge() {
        Job running = job;
        if (running == null) {
            return;
        }
        int bit = Receiver.bitAt(Duration.between(running.start(), timers.now()));
        if ((running.levels() >> bit & 1) != 0 && running.yields().getAsBoolean()) {
            if (!design.has(LinkFault.CHARACTER_FINISHED_AFTER_COLLISION)) {
                pulses.forEach(timers::cancel);
            }
            timers.cancel(ending);
            job = null;
            running.outcome().accept(false);
        }
    }

    private void drive(Pulse pulse) {
        tap.pull(pulse.width(), pulse.depth());
        if (!receiver.sensesZero()) {
            transceiverFault.run();
        }
    }
}
