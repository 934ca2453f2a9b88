package dev.busproof.virtual.coupler;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import dev.busproof.virtual.tp1.TransportServer;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A TP1 coupler that draws its power from the main line. Its address makes it a line coupler, a backbone coupler or a
 * repeater. This class hands each frame to the part that serves it.
 */
public final class Coupler {
    private static final Octets MASK_VERSION = Octets.of(0x09, 0x12);
    private static final Duration WORK_TIME = Duration.ofMillis(2);
    private static final Duration START_TIME = Duration.ofMillis(800);
    private static final Duration LINE_SENSING_TIME = Duration.ofSeconds(2);

    private final Scheduler scheduler;
    private final Map<Side, Line.Tap> taps;
    private final CouplerState state;
    private final RoutingRules rules;
    private final CouplerObjects objects;
    private final SubnetServices subnet;
    private final TransportServer transport;
    private Scheduler.@Nullable Timer starting;
    private boolean running = true;

    private Coupler(Scheduler scheduler, Line.Tap main, Line.Tap sub, Predicate<Fault> seeded) {
        this.scheduler = scheduler;
        this.taps = Map.of(Side.MAIN, main, Side.SUB, sub);
        this.state = new CouplerState(seeded);
        this.rules = new RoutingRules(state);
        this.objects = new CouplerObjects(state);
        this.subnet = new SubnetServices(scheduler, state, this::send);
        this.transport =
                new TransportServer(scheduler, (client, tpdu) -> sendOwn(Priority.SYSTEM, client, tpdu), this::serve);
    }

    public static void install(Scheduler scheduler, Line.Tap main, Line.Tap sub, Predicate<Fault> seeded) {
        var coupler = new Coupler(scheduler, main, sub, seeded);
        main.attach(coupler.new LinkLayer(Side.MAIN));
        sub.attach(coupler.new LinkLayer(Side.SUB));
    }

    private final class LinkLayer implements Line.Station {
        private final Side side;

        LinkLayer(Side side) {
            this.side = side;
        }

        @Override
        public boolean hear(LinkFrame frame) {
            return running && rules.isKnownFormat(frame) && receive(frame, side);
        }

        @Override
        public void overhear(Octets characters) {
            if (running && Polls.isPoll(characters)) {
                mistakePoll(characters, side);
            }
        }

        @Override
        public void connectionChanged(boolean connected) {
            if (side == Side.SUB) {
                scheduler.after(LINE_SENSING_TIME, () -> senseSubLine(connected));
            } else if (connected) {
                restart(!state.has(CouplerFault.SUBNET_UPDATE_MISSES_POWER_UP));
            } else {
                stop();
            }
        }
    }

    /** Says whether the frame is acknowledged. */
    private boolean receive(LinkFrame frame, Side from) {
        if (subnet.correctsSender(frame, from)) {
            return true;
        }
        if (frame.destination().equals(state.address)) {
            receiveOwn(frame);
            return true;
        }
        boolean admitted = rules.admits(frame, from);
        if (admitted) {
            rules.afterHop(frame).ifPresent(routed -> send(from.other(), routed));
        }
        if (frame.format() == 0 && frame.destination().equals(GroupAddress.BROADCAST)) {
            frame.tpdu().payload().filter(Coupler::isWhole).ifPresent(apdu -> serveBroadcast(apdu, from));
            return true;
        }
        return rules.acknowledges(frame, from, admitted);
    }

    private void mistakePoll(Octets poll, Side from) {
        boolean toOwnAddress = poll.u16(3) == state.address.raw();
        if (toOwnAddress && state.has(CouplerFault.POLL_OF_OWN_ADDRESS_ACKNOWLEDGED)) {
            Polls.acknowledge(Objects.requireNonNull(taps.get(from)));
        }
        if (!toOwnAddress && state.has(CouplerFault.POLL_ROUTED)) {
            Polls.copy(poll, Objects.requireNonNull(taps.get(from.other())));
        }
    }

    private void receiveOwn(LinkFrame frame) {
        if (frame.tpdu() instanceof Tpdu.Unnumbered data) {
            serve(data.apdu())
                    .ifPresent(response -> sendOwn(frame.priority(), frame.source(), new Tpdu.Unnumbered(response)));
        } else {
            transport.receive(frame.source(), frame.tpdu());
        }
    }

    private static boolean isWhole(Apdu apdu) {
        return apdu.service()
                .filter(service -> apdu.data().length() >= service.leastData())
                .isPresent();
    }

    private Optional<Apdu> serve(Apdu request) {
        if (!isWhole(request)) {
            return Optional.empty();
        }
        if (request.is(ApplicationService.RESTART)) {
            // After the acknowledgement has left.
            scheduler.after(Duration.ofMillis(50), () -> restart(false));
        }
        return Optional.ofNullable(
                switch (request.service().orElseThrow()) {
                    case DEVICE_DESCRIPTOR_READ -> Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE, MASK_VERSION);
                    case PROPERTY_VALUE_READ, PROPERTY_VALUE_WRITE -> objects.access(request);
                    case FUNCTION_PROPERTY_COMMAND, FUNCTION_PROPERTY_STATE_READ -> objects.call(request);
                    default -> null;
                });
    }

    private void serveBroadcast(Apdu request, Side from) {
        Octets data = request.data();
        if (request.is(ApplicationService.NETWORK_PARAMETER_READ)) {
            subnet.read(data, from);
        } else if (request.is(ApplicationService.INDIVIDUAL_ADDRESS_READ) && state.programmingMode) {
            sendOwn(
                    Priority.SYSTEM,
                    GroupAddress.BROADCAST,
                    new Tpdu.Unnumbered(Apdu.of(ApplicationService.INDIVIDUAL_ADDRESS_RESPONSE)));
        } else if (request.is(ApplicationService.INDIVIDUAL_ADDRESS_WRITE) && state.programmingMode) {
            readdress(data.u16(0), true);
        } else if (request.is(ApplicationService.SERIAL_NUMBER_WRITE)
                && data.slice(0, 6).equals(CouplerState.SERIAL_NUMBER)) {
            readdress(data.u16(6), !state.has(CouplerFault.SUBNET_UPDATE_MISSES_SERIAL_WRITE));
        }
    }

    private void readdress(int address, boolean announced) {
        boolean changed = state.address.raw() != address;
        state.address = new IndividualAddress(address);
        if (changed && announced) {
            subnet.announce();
        }
    }

    /** Its own frames go where their destination belongs, whichever side the request came from. */
    private void sendOwn(Priority priority, KnxAddress to, Tpdu tpdu) {
        for (Side side : Side.values()) {
            if (to instanceof GroupAddress || state.isRepeater() || state.isBelow(to.raw()) == (side == Side.SUB)) {
                send(side, LinkFrame.of(priority, state.address, to, tpdu));
            }
        }
    }

    private void send(Side side, LinkFrame frame) {
        scheduler.after(WORK_TIME, () -> {
            if (running) {
                Objects.requireNonNull(taps.get(side)).send(frame);
            }
        });
    }

    private void senseSubLine(boolean powered) {
        state.subLinePowered = powered;
        subnet.reportLineStatus(objects.lineStatus());
    }

    private void stop() {
        running = false;
        state.programmingMode = false;
        transport.reset();
        scheduler.cancel(starting);
    }

    private void restart(boolean announce) {
        stop();
        starting = scheduler.after(START_TIME, () -> {
            running = true;
            if (announce) {
                subnet.announce();
            }
        });
    }
}
