package dev.busproof.agent.driver;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.LiveSimulation;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.ip.Datagram;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Serves the virtual rig on real sockets, by the wall clock. On loopback it neither hears nor sends multicast. On any
 * other interface it does, and answers hosts of its own subnet alone, whatever endpoint a request names.
 */
public final class SimulatorHost implements AutoCloseable {
    private static final int MAX_WAITING = 20_000;
    private static final Duration IDLE = Duration.ofSeconds(1);

    private final Inbox clock = new Inbox();
    private final BlockingQueue<Runnable> work = new LinkedBlockingQueue<>(MAX_WAITING);
    private final LocalInterface local;
    private final boolean onSegment;
    private final List<UdpSocket> own = new ArrayList<>();
    private final Map<Ipv4Address, UdpSocket> joined = new HashMap<>();
    private final LiveSimulation simulation;
    private volatile boolean stopped;

    /**
     * @param networkInterface a name or an address
     * @param port of the control endpoint; like {@code busPort}, 0 for any that is free
     * @throws RigFailure if a socket cannot be opened
     */
    public SimulatorHost(ReferenceDevice device, Set<Fault> faults, String networkInterface, int port, int busPort) {
        local = LocalInterface.toward(KnxIp.DISCOVERY, networkInterface);
        onSegment = local.reachesByMulticast(local.address());
        try {
            IntStream.of(port, 0, busPort).forEach(wanted -> own.add(UdpSocket.open(local, wanted, null)));
            simulation = new LiveSimulation(
                    device, faults, clock.now(), control(), own.get(1).local().port(), busAccess(), this::send);
            followGroups();
        } catch (RigFailure e) {
            close();
            throw e;
        }
        own.forEach(this::listen);
    }

    public Endpoint control() {
        return own.get(0).local();
    }

    /** The control endpoint of a second interface on the device's line. */
    public Endpoint busAccess() {
        return own.get(2).local();
    }

    /** To be touched only within {@link #execute}. */
    public Site site() {
        return simulation.site();
    }

    /** Runs the task on the simulation's thread, with its clock at the present. Past a limit tasks are dropped, as a flooded device would. */
    public void execute(Runnable task) {
        var unused = work.offer(task);
    }

    /** Serves until {@link #stop}. */
    public void run() throws InterruptedException {
        while (!stopped) {
            Instant now = clock.now();
            Runnable task = work.poll(
                    Duration.between(now, site().scheduler().nextStop(now.plus(IDLE)))
                            .toNanos(),
                    TimeUnit.NANOSECONDS);
            simulation.advanceTo(clock.now());
            if (task != null) {
                task.run();
            }
            followGroups();
        }
    }

    public void stop() {
        stopped = true;
        execute(() -> {});
    }

    @Override
    public void close() {
        own.forEach(UdpSocket::close);
        joined.values().forEach(UdpSocket::close);
    }

    private void followGroups() {
        var wanted = new HashSet<>(site().network().groups());
        wanted.addAll(List.of(KnxIp.DISCOVERY.address(), KnxIp.BROADCAST.address()));
        if (!onSegment || wanted.equals(joined.keySet())) {
            return;
        }
        for (Ipv4Address left : List.copyOf(joined.keySet())) {
            if (!wanted.contains(left)) {
                Objects.requireNonNull(joined.remove(left)).close();
            }
        }
        wanted.forEach(group -> joined.computeIfAbsent(group, it -> listen(UdpSocket.join(local, it))));
    }

    private UdpSocket listen(UdpSocket socket) {
        socket.start(new UdpSocket.Receiver() {
            @Override
            public void datagram(Endpoint source, Octets octets) {
                if (isNear(source.address())
                        && own.stream().noneMatch(it -> it.local().equals(source))) {
                    execute(() -> simulation.receive(new Datagram(source, socket.local(), octets)));
                }
            }

            @Override
            public void broken(String sentence) {
                execute(() -> {
                    throw new RigFailure(sentence);
                });
            }
        });
        return socket;
    }

    private void send(Datagram datagram) {
        Endpoint to = datagram.destination();
        if (to.port() != 0 && (to.address().isMulticast() ? onSegment : isNear(to.address()))) {
            own.stream()
                    .filter(socket -> socket.local().port() == datagram.source().port())
                    .forEach(socket -> socket.send(to, datagram.payload()));
        }
    }

    private boolean isNear(Ipv4Address host) {
        return local.sharesSubnetWith(host);
    }
}
