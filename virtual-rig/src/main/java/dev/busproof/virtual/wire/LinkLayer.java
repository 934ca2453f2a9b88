package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The link layer of a TP1 device with its transceiver, and the state machine of KNX 3/2/2, 2.6. */
public final class LinkLayer {
    private static final Duration START_UP = Duration.ofMillis(40);
    private static final Duration SYNCHRONISATION = BitTime.bits(50);
    private static final Duration OFF_BUS_RECOVERY = Duration.ofMillis(100);

    private static final int MOST_SLOTS = 15;

    private enum State {
        UNPOWERED,
        SYNCHRONISING,
        IDLE,
        OFF_BUS
    }

    private final Scheduler scheduler;
    private final Wire.Tap tap;
    private final Design design;
    private final LinkUser user;
    private Timers timers;
    private @Nullable Sending sending;
    private State state = State.UNPOWERED;

    private LinkLayer(Scheduler scheduler, Wire.Tap tap, Design design, LinkUser user) {
        this.scheduler = scheduler;
        this.tap = tap;
        this.design = design;
        this.user = user;
        this.timers = new Timers(scheduler);
    }

    /** One that has been on the line for a while. It does not call its user before it returns. */
    public static LinkLayer on(Scheduler scheduler, Wire.Tap tap, Design design, LinkUser user) {
        var layer = new LinkLayer(scheduler, tap, design, user);
        tap.watch(layer::powerChanged);
        if (tap.live()) {
            layer.work(layer.listen());
        }
        return layer;
    }

    /** L_Data.req. The confirmation is negative at once unless the link layer is in its idle state. */
    public void send(LinkFrame frame, boolean repeats, Consumer<Boolean> confirmation) {
        if (sending == null || frame.tpdu().encode().length() - 1 > user.longestFrame()) {
            confirmation.accept(false);
        } else {
            sending.add(new Request.Data(frame, repeats, confirmation));
        }
    }

    /** L_Poll_Data.req. The confirmation gives the octets of the slots, or nothing if the service failed. */
    public void poll(int group, int slots, Consumer<Optional<Octets>> confirmation) {
        if (sending == null || ((slots < 1 || slots > MOST_SLOTS) && !design.has(FormatFault.POLL_COUNT_NOT_CHECKED))) {
            confirmation.accept(Optional.empty());
        } else {
            sending.add(new Request.Poll(user.address(), group, slots, confirmation));
        }
    }

    /** How many requests are not yet confirmed. */
    public int backlog() {
        return sending == null ? 0 : sending.backlog();
    }

    /** Follows the supply of its tap by itself. For a device whose own reset circuit has a say too. */
    public void powerChanged(boolean on) {
        halt(on ? State.SYNCHRONISING : State.UNPOWERED);
        if (on) {
            timers.at(timers.now().plus(START_UP), () -> synchronise(listen()));
        }
        user.powerChanged(on);
    }

    private void halt(State next) {
        timers.stop();
        timers = new Timers(scheduler);
        tap.listen(drop -> {});
        sending = null;
        state = next;
    }

    private Receiver listen() {
        var receiver = new Receiver(timers, design.analogue(), timers.now());
        tap.listen(receiver::level);
        return receiver;
    }

    /** Ph_Reset, 1.4.2. */
    private void synchronise(Receiver receiver) {
        Instant due = receiver.idleSince().plus(SYNCHRONISATION);
        if (receiver.withinCharacter()) {
            timers.at(timers.now().plus(BitTime.CHARACTER), () -> synchroniseAgain(receiver));
        } else if (due.isAfter(timers.now())) {
            timers.at(due, () -> synchronise(receiver));
        } else {
            work(receiver);
        }
    }

    private void synchroniseAgain(Receiver receiver) {
        if (design.has(LinkFault.JOINS_WITHOUT_SYNCHRONISING)) {
            work(receiver);
        } else {
            synchronise(receiver);
        }
    }

    private void work(Receiver receiver) {
        var transmitter = new Transmitter(timers, tap, receiver, design, this::goOffBus);
        var sender = new Sending(timers, receiver, transmitter, design);
        var polling = new Polling(timers, receiver, transmitter, design, user);
        var acceptance = new Acceptance(design, user);
        receiver.add(transmitter);
        receiver.add(sender);
        receiver.add(new Reception(timers, transmitter, design, user, sender, polling, acceptance));
        sending = sender;
        state = State.IDLE;
    }

    private void goOffBus() {
        if (state != State.IDLE) {
            return;
        }
        Sending stopped = Objects.requireNonNull(sending);
        halt(State.OFF_BUS);
        user.wentOffBus();
        stopped.refuseAll();
        if (design.has(LinkFault.OFF_BUS_LEFT_BY_ITSELF)) {
            timers.at(timers.now().plus(OFF_BUS_RECOVERY), () -> synchronise(listen()));
        }
    }
}
