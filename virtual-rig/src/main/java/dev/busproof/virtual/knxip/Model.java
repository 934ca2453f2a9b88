package dev.busproof.virtual.knxip;

import dev.busproof.codec.knxip.KnxAddresses;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.Fault;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The firmwares that there are. They differ wherever the standard leaves a choice, so that no case leans on one habit. */
public enum Model {
    /** Has every option, a data port of its own, and restarts at once. */
    ROUTER("Busproof virtual router", 0, List.of(241, 242, 243, 244), Duration.ZERO, Duration.ofSeconds(2)),
    /** Has few options, lends its own address to the first tunnel, uses one port for all, and is slow to restart. */
    INTERFACE("Busproof virtual interface", 1, List.of(241, 242), Duration.ofMillis(700), Duration.ofSeconds(7)),
    /** The tester's way onto the line where the rig is served on real sockets. It hears no multicast. */
    BUS_ACCESS("Busproof virtual bus access", 2, List.of(), Duration.ZERO, Duration.ofSeconds(2));

    final String friendlyName;
    final Duration timeToGoDown;
    final Duration downTime;
    private final int device;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<Integer> tunnels;

    Model(String friendlyName, int device, List<Integer> tunnels, Duration timeToGoDown, Duration downTime) {
        this.friendlyName = friendlyName;
        this.device = device;
        this.tunnels = tunnels;
        this.timeToGoDown = timeToGoDown;
        this.downTime = downTime;
    }

    boolean routes() {
        return this == ROUTER;
    }

    /** The addresses with which it comes to the test. */
    KnxAddresses addresses() {
        return new KnxAddresses(
                IndividualAddress.of(1, 1, device),
                tunnels.stream()
                        .map(number -> IndividualAddress.of(1, 1, number))
                        .toList());
    }

    /** The faults that can show in this firmware. */
    public List<Fault> faults() {
        Set<Fault> notInInterface = Set.of(
                TunnelFault.ROUTER_LENDS_OWN_ADDRESS,
                TunnelFault.RAW_LAYER_LEFT_OUT,
                TunnelFault.RAW_INDICATED_AS_MONITOR,
                RemoteFault.DEVICE_INFO_BLOCK_IGNORED,
                RemoteFault.FAMILIES_OVERWRITTEN);
        return Stream.<Fault[]>of(IpFault.values(), TunnelFault.values(), RoutingFault.values(), RemoteFault.values())
                .flatMap(Stream::of)
                .filter(fault -> routes() || !(fault instanceof RoutingFault || notInInterface.contains(fault)))
                .toList();
    }
}
