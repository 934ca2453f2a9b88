package dev.busproof.virtual;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.HostLink;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RadioLink;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.engine.rig.SerialLink;
import dev.busproof.engine.rig.WireLink;
import dev.busproof.virtual.analog.BusLoad;
import dev.busproof.virtual.analog.VirtualInstruments;
import dev.busproof.virtual.ip.TesterSocket;
import dev.busproof.virtual.rf.TesterRadio;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.BusInterface;
import dev.busproof.virtual.tp1.BusMonitor;
import dev.busproof.virtual.tp1.PollMaster;
import dev.busproof.virtual.wire.WireInterface;
import dev.busproof.virtual.wire.WireTester;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A virtual rig in use. Its clock moves only while a case waits. */
final class Simulation implements OpenRig {
    // From the range for documentation, so that a simulated trace never names a real host.
    private static final Ipv4Address TESTER = Ipv4Address.parse("192.0.2.1");
    private static final Endpoint DEVICE = new Endpoint(Ipv4Address.parse("192.0.2.10"), KnxIp.PORT);
    private static final Ipv4Address LEASE = Ipv4Address.parse("192.0.2.110");
    private static final int FIRST_TESTER_PORT = 40_000;
    /** As Supplement H, 1.2 and KNX 9/3, 4.7.3.1.1 have them. */
    private static final Map<String, IndividualAddress> INTERFACES = Map.of(
            ONLY_LINE,
            IndividualAddress.of(1, 1, 2),
            MAIN_LINE,
            IndividualAddress.of(10, 15, 254),
            SUB_LINE,
            IndividualAddress.of(15, 15, 241));

    private final Pace pace;
    private final Hands hands;
    private final Layout layout;
    private final Scheduler scheduler;

    private final Site site;
    private final Runnable commission;
    private final Instruments instruments;
    private final Queue<Arrival> arrivals = new ArrayDeque<>();
    private final CountDownLatch woken = new CountDownLatch(1);
    private Duration paced = Duration.ZERO;
    private boolean wakeReported;
    private int nextPort = FIRST_TESTER_PORT;

    /** @param installer puts the device in its place, and gives what commissions it again */
    Simulation(
            Instant start,
            long seed,
            Pace pace,
            Hands hands,
            Layout layout,
            BusLoad load,
            Function<Site, Runnable> installer) {
        this.pace = pace;
        this.hands = hands;
        this.layout = layout;
        this.scheduler = new Scheduler(start);
        this.site = Site.build(layout, scheduler, seed, DEVICE, DEVICE.port() + 1, LEASE);
        this.commission = installer.apply(site);
        this.instruments = new VirtualInstruments(site, load);
    }

    Site site() {
        return site;
    }

    @Override
    public Instant now() {
        return scheduler.now();
    }

    @Override
    public Optional<Arrival> await(Instant deadline) {
        boolean goOn = true;
        while (arrivals.isEmpty() && goOn) {
            goOn = keepPace(scheduler.nextStop(deadline)) && scheduler.step(deadline);
        }
        return Optional.ofNullable(arrivals.poll());
    }

    /** Returns false, once, after {@link #wake}. */
    private boolean keepPace(Instant until) {
        if (wakeReported || !until.isAfter(now())) {
            return true;
        }
        Duration pause = pace.wallTimeOf(Duration.between(now(), until), paced);
        paced = paced.plus(pause);
        try {
            wakeReported = woken.await(pause.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RigFailure("The simulation was interrupted.", e);
        }
        return !wakeReported;
    }

    @Override
    public void wake() {
        woken.countDown();
    }

    @Override
    public Endpoint device() {
        return DEVICE;
    }

    @Override
    public Endpoint discovery() {
        return KnxIp.DISCOVERY;
    }

    @Override
    public DatagramLink openDatagramLink() {
        return openSocket(null);
    }

    @Override
    public DatagramLink openDatagramLinkTo(int devicePort) {
        return openSocket(new Endpoint(DEVICE.address(), devicePort));
    }

    private DatagramLink openSocket(@Nullable Endpoint peer) {
        return TesterSocket.open(site.network(), scheduler, new Endpoint(TESTER, nextPort++), peer, arrivals::add);
    }

    @Override
    public DatagramLink openGroupLink(Ipv4Address group) {
        return TesterSocket.open(site.network(), scheduler, new Endpoint(group, KnxIp.PORT), null, arrivals::add);
    }

    @Override
    public BusLink openBusLink() {
        return openBusLink(ONLY_LINE);
    }

    @Override
    public BusLink openBusLink(String line) {
        if (layout.inBitTime()) {
            return new WireInterface(
                    scheduler, site.wires().line(line), Objects.requireNonNull(INTERFACES.get(line)), arrivals::add);
        }
        return BusInterface.open(
                scheduler, site.line(line).tap(), Objects.requireNonNull(INTERFACES.get(line)), arrivals::add);
    }

    @Override
    public Optional<BusLink> openMonitor(String line) {
        if (layout.inBitTime()) {
            return Optional.of(
                    new WireInterface(scheduler, site.wires().line(line), IndividualAddress.UNSET, arrivals::add));
        }
        return Optional.of(BusMonitor.open(scheduler, site.line(line).tap(), arrivals::add));
    }

    @Override
    public WireLink openWireLink(String line) {
        if (layout == Layout.TWO_LINES) {
            return PollMaster.open(
                    scheduler, site.line(line).tap(), Objects.requireNonNull(INTERFACES.get(line)), arrivals::add);
        }
        return new WireTester(
                scheduler, site.wires().line(line), Objects.requireNonNull(INTERFACES.get(line)), arrivals::add);
    }

    @Override
    public RadioLink openRadioLink() {
        return new TesterRadio(site, arrivals::add);
    }

    @Override
    public HostLink openHostLink() {
        return site.cable().open(scheduler, arrivals::add);
    }

    @Override
    public SerialLink openSerialLink() {
        return site.cable().open(scheduler, arrivals::add);
    }

    @Override
    public Instruments instruments() {
        return instruments;
    }

    @Override
    public boolean followsWallClock() {
        return false;
    }

    @Override
    public boolean switchedByHand() {
        return hands == Hands.PERSON;
    }

    @Override
    public boolean needsPerson() {
        return hands == Hands.PERSON;
    }

    @Override
    public void simulate(Handling handling) {
        site.wires().undergo(handling);
        switch (handling) {
            case CUT_FROM_BUS, POWER_OFF_DEVICE -> site.bus().setConnected(false);
            case POWER_OFF_SUB_LINE -> site.subLine().setPowered(false);
            case POWER_ON_SUB_LINE -> site.subLine().setPowered(true);
            case CONNECT_TO_BUS, POWER_ON_DEVICE -> site.bus().setConnected(true);
            case COMMISSION -> commission.run();
            case UNPLUG_HOST, PLUG_IN_HOST -> site.cable().setPlugged(handling == Handling.PLUG_IN_HOST);
            default -> site.reactions().getOrDefault(handling, () -> {}).run();
        }
    }

    @Override
    public void simulate(DeviceAction action) {
        site.operated().forEach(device -> device.accept(action));
    }

    @Override
    public void close() {
        arrivals.clear();
    }
}
