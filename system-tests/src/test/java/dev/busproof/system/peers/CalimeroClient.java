package dev.busproof.system.peers;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import tuwien.auto.calimero.FrameEvent;
import tuwien.auto.calimero.GroupAddress;
import tuwien.auto.calimero.IndividualAddress;
import tuwien.auto.calimero.Priority;
import tuwien.auto.calimero.cemi.CEMILData;
import tuwien.auto.calimero.knxnetip.Discoverer;
import tuwien.auto.calimero.knxnetip.KNXnetIPRouting;
import tuwien.auto.calimero.link.KNXNetworkLink;
import tuwien.auto.calimero.link.KNXNetworkLinkIP;
import tuwien.auto.calimero.link.NetworkLinkListener;
import tuwien.auto.calimero.link.medium.TPSettings;
import tuwien.auto.calimero.mgmt.LocalDeviceManagementIp;
import tuwien.auto.calimero.mgmt.ManagementClientImpl;

/** Uses the router in the device's namespace through calimero-core, and prints what it finds. */
public final class CalimeroClient {
    private static final byte[] WRITE_ONE = {0x00, (byte) 0x81};

    private CalimeroClient() {}

    public static void main(String[] args) throws Exception {
        NetworkInterface card = NetworkInterface.getByName(Namespaces.INTERFACE);
        var local = new InetSocketAddress(Namespaces.TESTER, 0);
        var discoverer = new Discoverer(0, false);
        discoverer.startSearch(card, 3, true);
        var found = discoverer.getSearchResponses().get(0).response();
        InetSocketAddress control = new InetSocketAddress(
                Namespaces.DEVICE, found.getControlEndpoint().getPort());
        System.out.println(
                "found " + found.getDevice().getName() + " " + found.getDevice().getAddress() + " at "
                        + found.getControlEndpoint().getAddress().getHostAddress());

        try (var management = LocalDeviceManagementIp.newAdapter(local, control, false, false, closed -> {})) {
            System.out.println("tunnel addresses " + HexFormat.of().formatHex(management.getProperty(1, 53, 1, 4)));
        }

        InetAddress group = KNXnetIPRouting.DefaultMulticast;
        try (KNXNetworkLink tunnel = KNXNetworkLinkIP.newTunnelingLink(local, control, false, new TPSettings());
                KNXNetworkLink backbone =
                        KNXNetworkLinkIP.newRoutingLink(card, group, new TPSettings(new IndividualAddress(2, 1, 1)))) {
            System.out.println("tunnel to backbone " + pass(tunnel, backbone, new GroupAddress(2, 2, 52)));
            System.out.println("backbone to tunnel " + pass(backbone, tunnel, new GroupAddress(2, 2, 53)));
            try (var client = new ManagementClientImpl(tunnel)) {
                System.out.println("load switch "
                        + HexFormat.of()
                                .formatHex(client.readDeviceDesc(
                                        client.createDestination(new IndividualAddress(1, 1, 50), true), 0)));
            }
        }
        System.exit(0);
    }

    static String pass(KNXNetworkLink from, KNXNetworkLink to, GroupAddress group) throws Exception {
        var heard = new CompletableFuture<CEMILData>();
        to.addLinkListener(new NetworkLinkListener() {
            @Override
            public void indication(FrameEvent event) {
                if (event.getFrame() instanceof CEMILData frame
                        && frame.getDestination().equals(group)) {
                    heard.complete(frame);
                }
            }
        });
        from.sendRequestWait(group, Priority.LOW, WRITE_ONE);
        CEMILData frame = heard.get(20, TimeUnit.SECONDS);
        return frame.getSource() + " hops " + frame.getHopCount();
    }
}
