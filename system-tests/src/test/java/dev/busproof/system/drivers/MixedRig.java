package dev.busproof.system.drivers;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.RawMessage;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.PollAnswer;
import dev.busproof.engine.rig.Responses;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.engine.rig.SerialLink;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.tp1.BusInterface;
import dev.busproof.virtual.tp1.BusMonitor;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The real drivers of a served device, with simulated hands. For a case that needs equipment which has no driver, the
 * tester's side of the line is simulated too, and the link to the device stays real.
 */
final class MixedRig implements OpenRig {
    private static final IndividualAddress TESTER = IndividualAddress.of(1, 1, 2);

    private final OpenRig real;
    private final ServedDevice device;
    private final boolean simulatedLine;
    private final Queue<Arrival> fromSimulation = new ConcurrentLinkedQueue<>();
    private final List<Arrival> arrived = new ArrayList<>();

    private MixedRig(OpenRig real, ServedDevice device, boolean simulatedLine) {
        this.real = real;
        this.device = device;
        this.simulatedLine = simulatedLine;
    }

    /** @param virtual what the virtual rig has */
    static Rig of(Rig real, ServedDevice device, RigDescription virtual, List<Equipment> needed) {
        boolean simulatedLine = !real.description().equipment().containsAll(needed);
        return new Rig() {
            @Override
            public RigDescription description() {
                return simulatedLine ? virtual : real.description();
            }

            @Override
            public OpenRig open(long seed) {
                return new MixedRig(real.open(seed), device, simulatedLine);
            }
        };
    }

    @Override
    public Instant now() {
        return real.now();
    }

    @Override
    public Optional<Arrival> await(Instant deadline) {
        do {
            real.await(arrived.isEmpty() && fromSimulation.isEmpty() ? deadline : now())
                    .ifPresent(arrived::add);
            Stream.generate(fromSimulation::poll).takeWhile(Objects::nonNull).forEach(arrived::add);
        } while (arrived.isEmpty() && now().isBefore(deadline));
        arrived.sort(Comparator.comparing(Arrival::at));
        return arrived.isEmpty() ? Optional.empty() : Optional.of(arrived.remove(0));
    }

    @Override
    public void wake() {
        real.wake();
    }

    @Override
    public Endpoint device() {
        return real.device();
    }

    @Override
    public Endpoint discovery() {
        return real.discovery();
    }

    @Override
    public DatagramLink openDatagramLink() {
        return real.openDatagramLink();
    }

    @Override
    public DatagramLink openDatagramLinkTo(int devicePort) {
        return real.openDatagramLinkTo(devicePort);
    }

    @Override
    public SerialLink openSerialLink() {
        return real.openSerialLink();
    }

    @Override
    public BusLink openBusLink() {
        return simulatedLine
                ? new SimulatedLink((site, arrivals) ->
                        BusInterface.open(site.scheduler(), site.line().tap(), TESTER, arrivals))
                : real.openBusLink();
    }

    @Override
    public Optional<BusLink> openMonitor(String line) {
        return simulatedLine
                ? Optional.of(new SimulatedLink((site, arrivals) ->
                        BusMonitor.open(site.scheduler(), site.line().tap(), arrivals)))
                : real.openMonitor(line);
    }

    @Override
    public boolean needsPerson() {
        return false;
    }

    @Override
    public void simulate(Handling handling) {
        device.handle(handling);
    }

    @Override
    public void close() {
        real.close();
    }

    /** Takes each call over to the simulation's thread, and each arrival back. */
    private final class SimulatedLink implements BusLink {
        private final BusLink link;

        SimulatedLink(BiFunction<Site, Consumer<Arrival>, BusLink> opener) {
            link = device.ask(site -> opener.apply(site, arrival -> {
                fromSimulation.add(new Arrival.Data(this, now(), null, ((Arrival.Data) arrival).octets()));
                real.wake();
            }));
        }

        @Override
        public IndividualAddress address() {
            return link.address();
        }

        @Override
        public boolean overhears() {
            return link.overhears();
        }

        @Override
        public void send(Octets cemi) {
            device.tell(site -> link.send(cemi));
        }

        @Override
        public void respond(Responses responses) {
            device.tell(site -> link.respond(responses));
        }

        @Override
        public void answerPolls(PollAnswer answer) {
            device.tell(site -> link.answerPolls(answer));
        }

        @Override
        public void sendRaw(RawMessage request) {
            device.tell(site -> link.sendRaw(request));
        }

        @Override
        public void confirmWorking() {}

        @Override
        public void close() {
            device.tell(site -> link.close());
        }
    }
}
