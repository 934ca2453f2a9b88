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
import dev.busproof.virtual.coupler.CouplerState.Service;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a coupler tells the devices on its lines about their subnet address, and about itself (KNX 3/5/2). */
final class SubnetServices {
    private static final Octets SUBNET_ADDRESS = Octets.of(0x00, 0x00, 57);
    private static final Octets ROUTER_OBJECT_TYPE = Octets.of(0x00, 0x06, 1);
    private static final Octets LINE_STATUS = Octets.of(0x00, 0x06, 51);
    private static final Duration HEARTBEAT = Duration.ofHours(24);

    private final Scheduler scheduler;
    private final CouplerState state;
    private final BiConsumer<Side, LinkFrame> lines;
    private Scheduler.@Nullable Timer heartbeat;

    SubnetServices(Scheduler scheduler, CouplerState state, BiConsumer<Side, LinkFrame> lines) {
        this.scheduler = scheduler;
        this.state = state;
        this.lines = lines;
        awaitHeartbeat();
    }

    void read(Octets request, Side from) {
        Octets subject = request.slice(0, 3);
        boolean plain = request.from(3).equals(Octets.of(0));
        if (subject.equals(SUBNET_ADDRESS)
                && (plain || state.has(CouplerFault.SUBNET_READ_TEST_INFO_IGNORED))
                && answersSubnetRead(from)) {
            int subnet = from == Side.SUB ? state.subnetOf(from) : 0;
            send(
                    from,
                    GroupAddress.BROADCAST,
                    0,
                    ApplicationService.NETWORK_PARAMETER_RESPONSE,
                    request.plus(Octets.of(subnet)));
        } else if (subject.equals(ROUTER_OBJECT_TYPE)
                && plain
                && (from == Side.SUB || !state.has(CouplerFault.ROUTER_OBJECT_FOUND_ONLY_FROM_SUB))) {
            send(
                    from,
                    GroupAddress.BROADCAST,
                    6,
                    ApplicationService.NETWORK_PARAMETER_RESPONSE,
                    request.plus(Octets.of(0x00, 0x06)));
        }
    }

    /** A main line has a coupler above it to ask, unless it is the backbone. */
    private boolean answersSubnetRead(Side from) {
        return (state.offers(Service.READ) || state.has(CouplerFault.SUBNET_READ_ALWAYS_ON))
                && (!state.isRepeater() || state.has(CouplerFault.SUBNET_READ_ANSWERED_BY_REPEATER))
                && (from == Side.SUB
                        || state.subnetOf(Side.MAIN) == 0
                        || state.has(CouplerFault.SUBNET_READ_ANSWERED_ON_MAIN));
    }

    /** After a change of address, and at power-up. */
    void announce() {
        if (!state.isRepeater() && (state.offers(Service.UPDATE) || state.has(CouplerFault.SUBNET_UPDATE_ALWAYS_ON))) {
            writeSubnet(Side.SUB, GroupAddress.BROADCAST, state.subnetOf(Side.SUB));
            if (state.has(CouplerFault.SUBNET_UPDATE_ON_BOTH_LINES)) {
                writeSubnet(Side.MAIN, GroupAddress.BROADCAST, state.subnetOf(Side.SUB));
            }
        }
        awaitHeartbeat();
    }

    /** Tells a sender whose address belongs on the other side, and says whether its frame is to be dropped. */
    boolean correctsSender(LinkFrame frame, Side from) {
        boolean misplaced = !state.isRepeater()
                && state.isBelow(frame.source().raw()) == (from == Side.MAIN)
                && (state.offers(Service.SOURCE_CHECK) || state.has(CouplerFault.FOREIGN_SOURCE_CHECK_ALWAYS_ON))
                && (frame.destination() instanceof IndividualAddress
                        || state.has(CouplerFault.FOREIGN_SOURCE_CHECKED_FOR_GROUPS));
        if (misplaced) {
            Side told = from == Side.MAIN && state.has(CouplerFault.MAIN_LINE_TOLD_OWN_SUBNET) ? Side.SUB : from;
            writeSubnet(from, from == Side.SUB ? GroupAddress.BROADCAST : frame.source(), state.subnetOf(told));
        }
        return misplaced && !state.has(CouplerFault.FOREIGN_SOURCE_STILL_ROUTED);
    }

    void reportLineStatus(int status) {
        if (state.offers(Service.LINE_STATUS)
                && !(state.subLinePowered && state.has(CouplerFault.LINE_RETURN_NOT_ANNOUNCED))) {
            send(
                    Side.MAIN,
                    GroupAddress.BROADCAST,
                    6,
                    ApplicationService.NETWORK_PARAMETER_WRITE,
                    LINE_STATUS.plus(Octets.of(status)));
        }
    }

    private void awaitHeartbeat() {
        scheduler.cancel(heartbeat);
        boolean slow = state.offers(Service.HEARTBEAT) && state.has(CouplerFault.SUBNET_HEARTBEAT_EVERY_TWO_DAYS);
        heartbeat = scheduler.after(HEARTBEAT.multipliedBy(slow ? 2 : 1), () -> {
            if (state.offers(Service.HEARTBEAT) && !state.isRepeater()) {
                writeSubnet(Side.SUB, GroupAddress.BROADCAST, state.subnetOf(Side.SUB));
            }
            awaitHeartbeat();
        });
    }

    private void writeSubnet(Side side, KnxAddress to, int subnet) {
        send(side, to, 0, ApplicationService.NETWORK_PARAMETER_WRITE, SUBNET_ADDRESS.plus(Octets.of(subnet)));
    }

    private void send(Side side, KnxAddress to, int hops, ApplicationService service, Octets data) {
        lines.accept(
                side,
                LinkFrame.of(Priority.SYSTEM, state.address, to, new Tpdu.Unnumbered(Apdu.of(service, data)))
                        .withHopCount(hops));
    }
}
