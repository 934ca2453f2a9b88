package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.HostLink;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.engine.rig.SerialLink;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The clock, the lines, the host link and the instruments of a real rig in use. */
sealed class OpenLineRig implements OpenRig permits OpenLabRig, OpenRadioRig {
    /** Far more ports than are opened while a late answer can still come, and far fewer than the system has. */
    private static final int PORTS_REMEMBERED = 1000;

    final Inbox inbox = new Inbox();

    private final Map<String, LineWiring> lines;
    private final HostWiring host;
    private final Instruments instruments;
    private final Map<String, LocalBus> localBuses = new HashMap<>();
    private final Deque<Integer> recentPorts = new ArrayDeque<>();

    OpenLineRig(Map<String, LineWiring> lines, HostWiring host, InstrumentSet wired) {
        this.lines = lines;
        this.host = host;
        this.instruments = wired.open(inbox::now);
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
        throw noNetwork();
    }

    @Override
    public Endpoint discovery() {
        throw noNetwork();
    }

    @Override
    public DatagramLink openDatagramLink() {
        throw noNetwork();
    }

    @Override
    public DatagramLink openDatagramLinkTo(int devicePort) {
        throw noNetwork();
    }

    private static RigFailure noNetwork() {
        return new RigFailure("The rig has no IP link to the device.");
    }

    @Override
    public BusLink openBusLink() {
        return openBusLink(ONLY_LINE);
    }

    @Override
    public BusLink openBusLink(String line) {
        LineWiring wiring = lines.get(line);
        if (wiring == null) {
            throw new RigFailure("The rig has no bus interface" + (line.equals(ONLY_LINE) ? "." : " on " + line + "."));
        }
        BusDriver driver = wiring.driver();
        return driver == null
                ? openTunnel(Objects.requireNonNull(wiring.tunnel()), ConnectionInfo.LINK_LAYER)
                : localBuses
                        .computeIfAbsent(line, name -> new LocalBus(driver, inbox))
                        .openLink();
    }

    @Override
    public Optional<BusLink> openMonitor(String line) {
        return Optional.ofNullable(lines.get(line))
                .map(LineWiring::monitor)
                .map(server -> openTunnel(server, ConnectionInfo.MONITOR_LAYER));
    }

    @Override
    public HostLink openHostLink() {
        return host.usb() == null ? OpenRig.super.openHostLink() : UsbDeviceLink.open(host.usb(), inbox);
    }

    @Override
    public SerialLink openSerialLink() {
        return host.serial() == null ? OpenRig.super.openSerialLink() : SerialDeviceLink.open(host.serial(), inbox);
    }

    @Override
    public Instruments instruments() {
        return instruments;
    }

    /** Each case closes its own links. */
    @Override
    public void close() {
        localBuses.values().forEach(LocalBus::close);
    }

    LocalInterface toward(Endpoint server) {
        return LocalInterface.toward(server, null);
    }

    private BusLink openTunnel(Endpoint server, int layer) {
        return TunnelLink.open(openOnFreshPort(toward(server), null), server, layer, inbox);
    }

    final UdpSocket openOnFreshPort(LocalInterface from, @Nullable Endpoint peer) {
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
