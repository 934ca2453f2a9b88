package dev.busproof.virtual.ip;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** An Ethernet segment that carries UDP, loses nothing and keeps the order. */
public final class Network {
    private static final Duration LATENCY = Duration.ofNanos(200_000);

    /** Something with a place on the network. */
    public interface Node {
        /** Whether a datagram for this destination reaches it. */
        boolean listensAt(Endpoint destination);

        void receive(Datagram datagram);

        /** An ICMP "port unreachable" for a datagram that it sent. */
        default void refused(Datagram datagram) {}

        /** The multicast groups that it has joined beside that for discovery. */
        default Set<Ipv4Address> groups() {
            return Set.of();
        }

        /** Whether its IP stack is up at this address, and so refuses datagrams for closed ports. */
        default boolean hasAddress(Ipv4Address address) {
            return false;
        }
    }

    private final Scheduler scheduler;
    private final List<Node> nodes = new ArrayList<>();

    public Network(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public void attach(Node node) {
        nodes.add(node);
    }

    public Set<Ipv4Address> groups() {
        return nodes.stream().flatMap(node -> node.groups().stream()).collect(Collectors.toSet());
    }

    public void detach(Node node) {
        nodes.remove(node);
    }

    public void send(Node sender, Datagram datagram) {
        scheduler.after(LATENCY, () -> deliver(sender, datagram));
    }

    private void deliver(Node sender, Datagram datagram) {
        List<Node> receivers = nodes.stream()
                .filter(node -> !node.equals(sender) && node.listensAt(datagram.destination()))
                .toList();
        receivers.forEach(node -> node.receive(datagram));
        if (receivers.isEmpty()
                && nodes.stream()
                        .anyMatch(node -> node.hasAddress(datagram.destination().address()))) {
            scheduler.after(LATENCY, () -> sender.refused(datagram));
        }
    }
}
