package dev.busproof.virtual;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.virtual.ip.Datagram;
import dev.busproof.virtual.ip.Network;
import dev.busproof.virtual.knxip.IpDevice;
import dev.busproof.virtual.knxip.Model;
import dev.busproof.virtual.time.Scheduler;
import java.time.Instant;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The virtual rig for other programs to talk to. Its host owns the sockets and the wall clock: it hands in what
 * arrives, sends what comes out, and moves the time on. One thread uses it.
 */
public final class LiveSimulation {
    private final Site site;
    private final Network.Node outside;

    /**
     * @param busAccess where a second KNXnet/IP interface, 1.1.2, gives a tunnel onto the device's line
     * @param out takes the datagrams that the simulated devices send
     */
    public LiveSimulation(
            ReferenceDevice device,
            Set<Fault> faults,
            Instant start,
            Endpoint control,
            int dataPort,
            Endpoint busAccess,
            Consumer<Datagram> out) {
        site = Site.build(device.layout(), new Scheduler(start), 0, control, dataPort, control.address());
        outside = new Network.Node() {
            @Override
            public boolean listensAt(Endpoint destination) {
                return true;
            }

            @Override
            public void receive(Datagram datagram) {
                out.accept(datagram);
            }
        };
        site.network().attach(outside);
        device.install(site, faults::contains);
        IpDevice.install(Model.BUS_ACCESS, site.beside(busAccess), fault -> false);
    }

    public Site site() {
        return site;
    }

    public void receive(Datagram datagram) {
        site.network().send(outside, datagram);
    }

    /** Lets all happen that is due by now. */
    public void advanceTo(Instant now) {
        while (site.scheduler().step(now)) {
            // Each step has run one event.
        }
    }
}
