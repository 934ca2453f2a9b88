package dev.busproof.agent.driver;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.engine.rig.RigFailure;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.DatagramChannel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A UDP socket on one interface, with a thread that hands on what it receives. */
final class UdpSocket implements AutoCloseable {
    private static final int LARGEST_DATAGRAM = 65_535;

    /** Called on the socket's thread. */
    interface Receiver {
        void datagram(Endpoint source, Octets octets);

        default void unreachable() {}

        void broken(String sentence);
    }

    private final DatagramChannel channel;
    private final Endpoint local;
    private volatile @Nullable Receiver receiver;

    private UdpSocket(DatagramChannel channel, Endpoint local) {
        this.channel = channel;
        this.local = local;
    }

    /** @param peer if given, the socket hears that endpoint alone, and learns of ICMP errors */
    static UdpSocket open(LocalInterface from, @Nullable Endpoint peer) {
        return open(from, 0, peer);
    }

    /** @param port 0 for any that is free */
    static UdpSocket open(LocalInterface from, int port, @Nullable Endpoint peer) {
        DatagramChannel channel = null;
        try {
            channel = DatagramChannel.open(StandardProtocolFamily.INET);
            channel.bind(Hosts.toSocketAddress(new Endpoint(from.address(), port)));
            channel.setOption(StandardSocketOptions.IP_MULTICAST_IF, from.card());
            channel.setOption(StandardSocketOptions.IP_MULTICAST_TTL, 1);
            channel.setOption(StandardSocketOptions.SO_BROADCAST, true);
            // Set after the bind, so that a port in use is still refused, and yet a socket for broadcasts can share
            // this one.
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, port == KnxIp.PORT);
            if (peer != null) {
                channel.connect(Hosts.toSocketAddress(peer));
            }
            return new UdpSocket(channel, Hosts.of((InetSocketAddress) channel.getLocalAddress()));
        } catch (IOException e) {
            close(channel);
            throw new RigFailure("No UDP socket can be opened on " + from + ": " + e.getMessage() + ".", e);
        }
    }

    /** Hears a multicast group, or the broadcast address, at the KNXnet/IP port, which it shares with other programs. */
    static UdpSocket join(LocalInterface on, Ipv4Address group) {
        var endpoint = new Endpoint(group, KnxIp.PORT);
        DatagramChannel channel = null;
        try {
            channel = DatagramChannel.open(StandardProtocolFamily.INET)
                    .setOption(StandardSocketOptions.SO_REUSEADDR, true);
            // Bound to the group, it hears no unicast. Windows allows only the wildcard, as Java does for broadcasts.
            boolean wildcard =
                    !group.isMulticast() || System.getProperty("os.name", "").startsWith("Windows");
            channel.bind(Hosts.toSocketAddress(wildcard ? new Endpoint(Ipv4Address.ANY, KnxIp.PORT) : endpoint));
            if (group.isMulticast()) {
                channel.join(Hosts.toSocketAddress(endpoint).getAddress(), on.card());
            }
            return new UdpSocket(channel, endpoint);
        } catch (IOException e) {
            close(channel);
            throw new RigFailure(endpoint + " cannot be listened to on " + on + ": " + e.getMessage() + ".", e);
        }
    }

    Endpoint local() {
        return local;
    }

    void start(Receiver target) {
        receiver = target;
        var thread = new Thread(() -> receiveAll(target), "udp-" + local.port());
        thread.setDaemon(true);
        thread.start();
    }

    void send(Endpoint destination, Octets datagram) {
        try {
            channel.send(ByteBuffer.wrap(datagram.toArray()), Hosts.toSocketAddress(destination));
        } catch (PortUnreachableException earlierDatagram) {
            // The system reports an ICMP error at the next call, and that call then sends nothing.
            Objects.requireNonNull(receiver).unreachable();
            send(destination, datagram);
        } catch (IOException e) {
            throw new RigFailure("A datagram to " + destination + " could not be sent: " + e.getMessage() + ".", e);
        }
    }

    private void receiveAll(Receiver target) {
        ByteBuffer buffer = ByteBuffer.allocate(LARGEST_DATAGRAM);
        while (channel.isOpen()) {
            try {
                var source = (InetSocketAddress) channel.receive(buffer.clear());
                target.datagram(Hosts.of(source), Octets.copyOf(buffer.array(), 0, buffer.position()));
            } catch (PortUnreachableException e) {
                target.unreachable();
            } catch (ClosedChannelException e) {
                return;
            } catch (IOException | RuntimeException e) {
                target.broken("The UDP socket " + local + " failed: " + e.getMessage());
                return;
            }
        }
    }

    @Override
    public void close() {
        close(channel);
    }

    private static void close(@Nullable DatagramChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // A UDP socket holds nothing that closing could lose.
        }
    }
}
