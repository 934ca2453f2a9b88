package dev.busproof.agent.driver;

import dev.busproof.codec.ip.Endpoint;
import org.jspecify.annotations.Nullable;

/**
 * How a real rig is connected.
 *
 * @param device the control endpoint of the device under test
 * @param networkInterface the name or address of the tester's interface; null to follow the routing table
 * @param discovery null for multicast where it can reach the device, and no searches elsewhere
 * @param busTunnel the KNXnet/IP interface that gives access to the line, or null
 */
public record Wiring(
        Endpoint device,
        @Nullable String networkInterface,
        @Nullable Discovery discovery,
        @Nullable Endpoint busTunnel,
        boolean loadSwitch) {}
