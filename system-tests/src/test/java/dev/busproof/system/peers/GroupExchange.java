package dev.busproof.system.peers;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import tuwien.auto.calimero.GroupAddress;
import tuwien.auto.calimero.link.KNXNetworkLink;
import tuwien.auto.calimero.link.KNXNetworkLinkIP;
import tuwien.auto.calimero.link.medium.TPSettings;

/** Passes a group frame each way between two KNXnet/IP interfaces through calimero-core, and prints what arrives. */
public final class GroupExchange {
    private GroupExchange() {}

    /** Takes the port of the simulation's second interface, on loopback. The other one is in the device's namespace. */
    public static void main(String[] args) throws Exception {
        try (KNXNetworkLink host = tunnel(Namespaces.TESTER, new InetSocketAddress(Namespaces.DEVICE, 3671));
                KNXNetworkLink line = tunnel(
                        "127.0.0.1",
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(args[0])))) {
            System.out.println("host to line " + CalimeroClient.pass(host, line, new GroupAddress(2, 2, 52)));
            System.out.println("line to host " + CalimeroClient.pass(line, host, new GroupAddress(2, 2, 53)));
        }
        System.exit(0);
    }

    private static KNXNetworkLink tunnel(String local, InetSocketAddress server) throws Exception {
        return KNXNetworkLinkIP.newTunnelingLink(new InetSocketAddress(local, 0), server, false, new TPSettings());
    }
}
