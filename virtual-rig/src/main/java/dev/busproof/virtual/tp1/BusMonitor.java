package dev.busproof.virtual.tp1;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.Domain;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.time.Scheduler;
import java.util.List;
import java.util.function.Consumer;

/** Gives the tester every frame, repeat and acknowledgement on a simulated line, and takes no part. */
public final class BusMonitor implements BusLink, Line.Station {
    private final Scheduler scheduler;
    private final Line.Tap tap;
    private final Consumer<Arrival> arrivals;

    private BusMonitor(Scheduler scheduler, Line.Tap tap, Consumer<Arrival> arrivals) {
        this.scheduler = scheduler;
        this.tap = tap;
        this.arrivals = arrivals;
    }

    public static BusMonitor open(Scheduler scheduler, Line.Tap tap, Consumer<Arrival> arrivals) {
        var opened = new BusMonitor(scheduler, tap, arrivals);
        tap.attach(opened);
        return opened;
    }

    @Override
    public IndividualAddress address() {
        return IndividualAddress.UNSET;
    }

    @Override
    public void send(Octets cemi) {
        throw new RigFailure("A monitor sends nothing.");
    }

    @Override
    public boolean hear(LinkFrame frame) {
        return false;
    }

    @Override
    public void overhear(Octets characters) {
        List<AdditionalInfo> domain = tap.hearsSystemBroadcast() ? List.of(Domain.SYSTEM) : List.of();
        arrivals.accept(
                new Arrival.Data(this, scheduler.now(), null, new BusMonitorIndication(domain, characters).encode()));
    }

    @Override
    public void confirmWorking() {}

    @Override
    public void close() {
        tap.remove();
    }
}
