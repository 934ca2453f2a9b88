package dev.busproof.engine.bench;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.Cue;
import dev.busproof.engine.rig.Move;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.engine.rig.WireLink;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The tester on a TP1 line, character by character. What sends only queues a move and returns; the trace has the move
 * as sent, and then as received what the line really carried. Each way to send takes equipment of its own.
 */
public final class WirePort extends Port<Burst> {
    /** KNX 3/2/2, 2.3.1. */
    private static final Cue FREE_LINE = new Cue.Idle(BitTime.bits(50));

    private static final Cue ANSWER_SLOT = new Cue.AfterFrame(BitTime.bits(15));
    private static final int POLL_REQUEST_LENGTH = 7;
    private static final Duration SLOT_SPACING = BitTime.bits(11 + 5);

    private final WireLink link;
    private final Traffic traffic;
    private final Consumer<Equipment> require;
    private final List<Seen> seen = new ArrayList<>();
    private int taken;

    WirePort(String name, WireLink link, Traffic traffic, Consumer<Equipment> require) {
        super(name, Layer.WIRE, Burst.DECODER, link, traffic);
        this.link = link;
        this.traffic = traffic;
        this.require = require;
        addHandler(this::note);
    }

    public IndividualAddress address() {
        return link.address();
    }

    /** A case that asks for it judges times, and must declare the monitor for that. */
    public Duration resolution() {
        require.accept(Equipment.CHARACTER_MONITOR);
        return link.resolution();
    }

    /** Sends any octets as a frame, after 50 idle bit times. */
    public void inject(Octets frame) {
        queue(Equipment.FRAME_INJECTOR, new Move(FREE_LINE, Burst.of(frame), Move.Kind.ONCE));
    }

    /** Puts any octet, or none, in the place of the acknowledgement of the next frame that somebody else sends. */
    public void answerNext(Octets answer) {
        queue(Equipment.FRAME_INJECTOR, new Move(ANSWER_SLOT, Burst.of(answer), Move.Kind.ONCE));
    }

    /** Whether correct frames to the tester or to a group get ACK where no move answers them. It is off at first. */
    public void setAcknowledging(boolean on) {
        require.accept(Equipment.FRAME_INJECTOR);
        link.setAcknowledging(on);
    }

    public void play(Cue cue, Burst burst) {
        queue(Equipment.BIT_GENERATOR, new Move(cue, burst, Move.Kind.ONCE));
    }

    /** Plays it at each cue, until {@link #clear}. */
    public void playEndlessly(Cue cue, Burst burst) {
        queue(Equipment.BIT_GENERATOR, new Move(cue, burst, Move.Kind.ENDLESS));
    }

    /** Sends the seven octets of a poll request, right or wrong, and fills the slots that stay empty. */
    public void poll(Octets request) {
        queue(Equipment.POLL_MASTER, new Move(FREE_LINE, Burst.of(request), Move.Kind.POLL));
    }

    /** Answers in one slot, from 0, of the poll that is under way or comes next. Queue the slots in their order. */
    public void answerPoll(int slot, int octet) {
        var cue = new Cue.AtCharacter(POLL_REQUEST_LENGTH - 1 + slot, SLOT_SPACING);
        queue(Equipment.POLL_SLAVE, new Move(cue, Burst.of(Octets.of(octet)), Move.Kind.ONCE));
    }

    /** Drops the moves that have not begun. */
    public void clear() {
        link.clear();
    }

    /** Waits until what has not been taken meets the condition, and tells whether it does. */
    public boolean await(Predicate<List<Seen>> condition, Duration timeout) {
        boolean met = traffic.awaitUntil(() -> condition.test(seen.subList(taken, seen.size())), timeout);
        if (!met) {
            confirmWorking();
        }
        return met;
    }

    /** Waits until all moves are made and the line has then been idle for a time, and tells whether that came about. */
    public boolean awaitRest(Duration idle, Duration timeout) {
        Instant deadline = traffic.now().plus(timeout);
        do {
            int before = seen.size();
            boolean restedBefore = link.atRest();
            if (!traffic.awaitUntil(() -> seen.size() > before, idle) && restedBefore && link.atRest()) {
                confirmWorking();
                return true;
            }
        } while (traffic.now().isBefore(deadline));
        confirmWorking();
        return false;
    }

    /** What the line has carried since the last call, oldest first. */
    public List<Seen> take() {
        traffic.catchUp();
        List<Seen> fresh = List.copyOf(seen.subList(taken, seen.size()));
        taken = seen.size();
        return fresh;
    }

    /** All that the line has carried since the port was opened. */
    public List<Seen> all() {
        return List.copyOf(seen);
    }

    private boolean note(Received<Burst> received) {
        if (received.ifIs(Burst.class).filter(it -> !it.characters().isEmpty()).isEmpty()) {
            throw new RigFailure("The monitor on " + name() + " gave a record that cannot be read.");
        }
        return seen.add(new Seen(received));
    }

    private void queue(Equipment equipment, Move move) {
        require.accept(equipment);
        transmit(null, null, move.burst().encode(), () -> link.queue(move));
    }

    @Override
    @Nullable
    Endpoint receivingEndpoint() {
        return null;
    }

    @Override
    boolean concernsCase(@Nullable Endpoint source, Octets octets) {
        return true;
    }
}
