package dev.busproof.engine.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.Link;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;

/** The least rig that the engine's rules can be shown on: a device that answers each frame by a function. */
final class EchoRig implements Rig, OpenRig {
    static final Endpoint DEVICE = Endpoint.parse("192.0.2.10:3671");

    final Set<Link> openLinks = new HashSet<>();
    Function<KnxIpFrame, List<Octets>> device = frame -> List.of();
    Endpoint answersFrom = DEVICE;
    Duration latency = Duration.ofMillis(1);
    boolean cablePulled;
    boolean isolated = true;

    private final Queue<Arrival> arrivals = new PriorityQueue<>(Comparator.comparing(Arrival::at));
    private Instant now = Instant.EPOCH;

    @Override
    public RigDescription description() {
        return new RigDescription("echo", "", "", true, isolated, Set.of(Equipment.IP), Map.of(), Map.of());
    }

    @Override
    public OpenRig open(long seed) {
        return this;
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public Optional<Arrival> await(Instant deadline) {
        Arrival next = arrivals.isEmpty() || arrivals.peek().at().isAfter(deadline) ? null : arrivals.remove();
        now = Collections.max(List.of(now, next == null ? deadline : next.at()));
        return Optional.ofNullable(next);
    }

    @Override
    public void wake() {}

    @Override
    public Endpoint device() {
        return DEVICE;
    }

    @Override
    public Endpoint discovery() {
        return DEVICE;
    }

    @Override
    public DatagramLink openDatagramLink() {
        var link = new Socket();
        openLinks.add(link);
        return link;
    }

    @Override
    public DatagramLink openDatagramLinkTo(int devicePort) {
        return openDatagramLink();
    }

    @Override
    public BusLink openBusLink() {
        throw new RigFailure("There is no bus.");
    }

    @Override
    public void close() {}

    private final class Socket implements DatagramLink {
        @Override
        public Endpoint local() {
            return Endpoint.parse("192.0.2.1:4000");
        }

        @Override
        public void send(Endpoint destination, Octets datagram) {
            device.apply(KnxIp.DECODER.decode(datagram).valid().orElseThrow())
                    .forEach(answer -> arrivals.add(new Arrival.Data(this, now.plus(latency), answersFrom, answer)));
        }

        @Override
        public void confirmWorking() {
            if (cablePulled) {
                throw new RigFailure("The cable is out.");
            }
        }

        @Override
        public void close() {
            openLinks.remove(this);
        }
    }
}
