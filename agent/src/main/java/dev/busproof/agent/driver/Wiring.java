package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.codec.ip.Endpoint;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a real rig is connected.
 *
 * @param device the control endpoint of the device under test
 * @param networkInterface the name or address of the tester's interface; null to follow the routing table
 * @param discovery null for multicast where it can reach the device, and no searches elsewhere
 * @param busTunnel the KNXnet/IP interface that gives access to the line, or null
 * @param busDriver the USB or serial interface that does so, or null
 */
public record Wiring(
        Endpoint device,
        @Nullable String networkInterface,
        @Nullable Discovery discovery,
        @Nullable Endpoint busTunnel,
        @Nullable BusDriver busDriver,
        LoadSwitching loadSwitching) {
    public Wiring {
        if (busTunnel != null && busDriver != null) {
            throw new IllegalArgumentException("A rig has one bus interface.");
        }
    }

    /** A rig that is reached over IP alone. */
    public Wiring(
            Endpoint device,
            @Nullable String networkInterface,
            @Nullable Discovery discovery,
            @Nullable Endpoint busTunnel,
            boolean loadSwitch) {
        this(
                device,
                networkInterface,
                discovery,
                busTunnel,
                null,
                loadSwitch ? LoadSwitching.OVER_BUS : LoadSwitching.NONE);
    }

    public boolean hasBus() {
        return busTunnel != null || busDriver != null;
    }

    public boolean loadSwitch() {
        return loadSwitching != LoadSwitching.NONE;
    }

    Optional<LineWiring> line() {
        return hasBus() ? Optional.of(new LineWiring(busTunnel, busDriver, null)) : Optional.empty();
    }
}
