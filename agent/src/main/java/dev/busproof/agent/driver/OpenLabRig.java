package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RigFailure;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A real rig in use. */
final class OpenLabRig implements OpenRig {
    /** Far more ports than are opened while a late answer can still come, and far fewer than the system has. */
    private static final int PORTS_REMEMBERED = 1000;

    private final Wiring wiring;
    private final Instruments instruments;
    private final LocalInterface local;
    private final Endpoint discovery;
    private final Inbox inbox = new Inbox();
    private final Deque<Integer> recentPorts = new ArrayDeque<>();
    private final @Nullable LocalBus localBus;

    OpenLabRig(Wiring wiring, InstrumentSet wired, LocalInterface local, Endpoint discovery) {
        this.instruments = wired.open(inbox::now);
        this.wiring = wiring;
        this.local = local;
        this.discovery = discovery;
        BusDriver driver = wiring.busDriver();
        this.localBus = driver == null ? null : new LocalBus(driver, inbox);
    }

    @Override
    public Instant now() {
        return inbox.now();
    }

    @Override
    public Optional<Arrival> await(Instant deadline) {
        return inbox.await(deadline);
    }

    @Override
    public void wake() {
        inbox.wake();
    }

    @Override
    public Endpoint device() {
        return wiring.device();
    }

    @Override
    public Endpoint discovery() {
        return discovery;
    }

    @Override
    public DatagramLink openDatagramLink() {
        return openLink(null);
    }

    @Override
    public DatagramLink openDatagramLinkTo(int devicePort) {
        return openLink(new Endpoint(device().address(), devicePort));
    }

    @Override
    public DatagramLink openGroupLink(Ipv4Address group) {
        return start(UdpSocket.join(local, group));
    }

    @Override
    public BusLink openBusLink() {
        if (localBus != null) {
            return localBus.openLink();
        }

        Endpoint server = wiring.busTunnel();
        if (server == null) {
            throw new RigFailure("The rig has no bus interface.");
        }
        LocalInterface from = server.address().equals(device().address()) ? local : LocalInterface.toward(server, null);
        return TunnelLink.open(openOnFreshPort(from, null), server, inbox);
    }

    @Override
    public Instruments instruments() {
        return instruments;
    }

    @Override
    public boolean switchedByHand() {
        return wiring.loadSwitching() == LoadSwitching.OPERATOR;
    }

    /** Each case closes its own links. */
    @Override
    public void close() {
        if (localBus != null) {
            localBus.close();
        }
    }

    private DatagramLink openLink(@Nullable Endpoint peer) {
        return start(openOnFreshPort(local, peer));
    }

    private DatagramLink start(UdpSocket socket) {
        var link = new UdpLink(socket, local, inbox);
        socket.start(link);
        return link;
    }

    private UdpSocket openOnFreshPort(LocalInterface from, @Nullable Endpoint peer) {
        UdpSocket socket = UdpSocket.open(from, peer);
        if (recentPorts.contains(socket.local().port())) {
            try (socket) {
                return openOnFreshPort(from, peer);
            }
        }
        recentPorts.add(socket.local().port());
        if (recentPorts.size() > PORTS_REMEMBERED) {
            recentPorts.remove();
        }
        return socket;
    }
}
