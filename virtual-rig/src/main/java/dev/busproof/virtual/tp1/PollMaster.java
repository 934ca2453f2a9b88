package dev.busproof.virtual.tp1;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.codec.wire.Burst;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.Move;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.engine.rig.WireLink;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** The tester's poll master on a line at the level of frames. It shows all characters there, and cannot time them. */
public final class PollMaster implements WireLink, Line.Station {
    /** The line tells of a frame only when its message cycle is over. */
    private static final Duration RESOLUTION = Duration.ofMillis(400);

    private final Scheduler scheduler;
    private final Line.Tap tap;
    private final IndividualAddress address;
    private final Consumer<Arrival> arrivals;
    private int underWay;

    private PollMaster(Scheduler scheduler, Line.Tap tap, IndividualAddress address, Consumer<Arrival> arrivals) {
        this.scheduler = scheduler;
        this.tap = tap;
        this.address = address;
        this.arrivals = arrivals;
    }

    public static PollMaster open(
            Scheduler scheduler, Line.Tap tap, IndividualAddress address, Consumer<Arrival> arrivals) {
        var opened = new PollMaster(scheduler, tap, address, arrivals);
        tap.attach(opened);
        return opened;
    }

    @Override
    public Duration resolution() {
        return RESOLUTION;
    }

    @Override
    public IndividualAddress address() {
        return address;
    }

    @Override
    public void queue(Move move) {
        Octets octets = move.burst().octets();
        if (move.kind() != Move.Kind.POLL
                || !(Tp1.DECODER.decode(octets).valid().orElse(null) instanceof Tp1Poll poll)) {
            throw new RigFailure("This poll master sends only correct poll requests, not " + octets + ".");
        }
        underWay++;
        tap.poll(poll, Line.POLL_FILL, answered -> {
            underWay--;
            overhear(answered.encode());
        });
    }

    /** A poll is handed to the line at once, so none waits here. */
    @Override
    public void clear() {}

    @Override
    public boolean atRest() {
        return underWay == 0;
    }

    @Override
    public void setAcknowledging(boolean on) {
        throw new RigFailure("A poll master acknowledges nothing.");
    }

    @Override
    public boolean hear(LinkFrame frame) {
        return false;
    }

    @Override
    public void overhear(Octets characters) {
        var burst = new Burst(RESOLUTION, Burst.of(characters).characters(), List.of());
        arrivals.accept(new Arrival.Data(this, scheduler.now(), null, burst.encode()));
    }

    @Override
    public void confirmWorking() {}

    @Override
    public void close() {
        tap.remove();
    }
}
