package dev.busproof.agent.driver;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.engine.rig.RigFailure;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The network interface, and the address on it, from which the tester talks to a host. */
record LocalInterface(NetworkInterface card, Ipv4Address address, int prefixLength) {

    /**
     * @param chosen the name or the address of an interface; null to follow the routing table
     * @throws RigFailure if there is no such interface, or no route
     */
    static LocalInterface toward(Endpoint host, @Nullable String chosen) {
        String wanted = chosen == null ? routedAddress(host).toString() : chosen;
        List<LocalInterface> all = all();
        return all.stream()
                .filter(local -> local.card.getName().equals(wanted)
                        || local.address.toString().equals(wanted))
                .max(Comparator.comparing(local -> local.sharesSubnetWith(host.address())))
                .orElseThrow(() -> new RigFailure(
                        "This computer has no network interface '" + wanted + "' with an IPv4 address. It has: "
                                + all.stream().map(LocalInterface::toString).collect(Collectors.joining(", ")) + "."));
    }

    boolean reachesByMulticast(Ipv4Address host) {
        try {
            return !card.isLoopback() && card.supportsMulticast() && sharesSubnetWith(host);
        } catch (SocketException e) {
            return false;
        }
    }

    /** @throws RigFailure if the interface has lost its link or its address */
    void confirmUp() {
        try {
            if (card.isUp() && all().stream().anyMatch(local -> local.address.equals(address))) {
                return;
            }
        } catch (SocketException e) {
            throw new RigFailure("The tester's network interface " + this + " is gone.", e);
        }
        throw new RigFailure("The tester's network interface " + this + " is down. Check its cable and its address.");
    }

    boolean sharesSubnetWith(Ipv4Address host) {
        return Integer.numberOfLeadingZeros(address.bits() ^ host.bits()) >= prefixLength;
    }

    /** Connecting a UDP socket asks the routing table and sends nothing. */
    private static Ipv4Address routedAddress(Endpoint host) {
        try (DatagramChannel channel = DatagramChannel.open(StandardProtocolFamily.INET)) {
            return Hosts.of(
                    channel.connect(Hosts.toSocketAddress(host)).socket().getLocalAddress());
        } catch (IOException e) {
            throw new RigFailure("This computer has no way to " + host.address() + ": " + e.getMessage() + ".", e);
        }
    }

    static List<LocalInterface> all() {
        try {
            var all = new ArrayList<LocalInterface>();
            for (NetworkInterface card : NetworkInterface.networkInterfaces().toList()) {
                for (InterfaceAddress address : card.getInterfaceAddresses()) {
                    if (address.getAddress() instanceof Inet4Address) {
                        all.add(new LocalInterface(
                                card, Hosts.of(address.getAddress()), address.getNetworkPrefixLength()));
                    }
                }
            }
            return all;
        } catch (SocketException e) {
            throw new RigFailure("The network interfaces cannot be listed: " + e.getMessage() + ".", e);
        }
    }

    @Override
    public String toString() {
        return card.getName() + " (" + address + ")";
    }
}
