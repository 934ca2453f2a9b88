package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.wire.Pulse;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.Move;
import dev.busproof.engine.rig.WireLink;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.function.Consumer;

/** The tester's monitor and generator on a line in bit time. */
public final class WireTester implements WireLink {
    private final Wire.Tap tap;
    private final IndividualAddress address;
    private final Timers timers;
    private final Monitor monitor;
    private final Generator generator;
    private boolean acknowledging;

    public WireTester(Scheduler scheduler, Wire wire, IndividualAddress address, Consumer<Arrival> arrivals) {
        this.tap = wire.tap();
        this.address = address;
        this.timers = new Timers(scheduler);
        var receiver = new Receiver(timers, Design.SOUND.analogue(), scheduler.now());
        this.monitor = new Monitor(
                timers, receiver, (at, burst) -> arrivals.accept(new Arrival.Data(this, at, null, burst.encode())));
        this.generator = new Generator(timers, receiver, this::pull, this::acknowledges);
        receiver.add(monitor);
        receiver.add(generator);
        tap.listen(receiver::level);
    }

    @Override
    public Duration resolution() {
        return Monitor.RESOLUTION;
    }

    @Override
    public IndividualAddress address() {
        return address;
    }

    @Override
    public void queue(Move move) {
        generator.queue(move);
    }

    @Override
    public void clear() {
        generator.clear();
    }

    @Override
    public boolean atRest() {
        return generator.atRest() && monitor.atRest();
    }

    @Override
    public void setAcknowledging(boolean on) {
        acknowledging = on;
    }

    @Override
    public void confirmWorking() {}

    @Override
    public void close() {
        timers.stop();
        tap.remove();
    }

    private void pull(Pulse pulse) {
        tap.pull(pulse.width(), pulse.depth());
        monitor.testerPulled();
    }

    private boolean acknowledges(Octets octets) {
        return acknowledging
                && Tp1.DECODER.decode(octets).frame().orElse(null) instanceof Tp1Data data
                && data.encode().equals(octets)
                && (data.frame().destination() instanceof GroupAddress
                        || data.frame().destination().equals(address));
    }
}
