package dev.busproof.virtual.ip;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.virtual.time.Scheduler;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A UDP socket of the tester on the simulated network. */
public final class TesterSocket implements DatagramLink, Network.Node {
    private final Network network;
    private final Scheduler scheduler;
    private final Endpoint local;
    private final @Nullable Endpoint peer;
    private final Consumer<Arrival> arrivals;

    private TesterSocket(
            Network network, Scheduler scheduler, Endpoint local, @Nullable Endpoint peer, Consumer<Arrival> arrivals) {
        this.network = network;
        this.scheduler = scheduler;
        this.local = local;
        this.peer = peer;
        this.arrivals = arrivals;
    }

    /** @param peer makes it a connected socket, which hears that endpoint alone and learns of ICMP errors */
    public static TesterSocket open(
            Network network, Scheduler scheduler, Endpoint local, @Nullable Endpoint peer, Consumer<Arrival> arrivals) {
        var socket = new TesterSocket(network, scheduler, local, peer, arrivals);
        network.attach(socket);
        return socket;
    }

    @Override
    public Endpoint local() {
        return local;
    }

    @Override
    public void send(Endpoint destination, Octets datagram) {
        network.send(this, new Datagram(local, destination, datagram));
    }

    @Override
    public boolean listensAt(Endpoint destination) {
        return destination.equals(local);
    }

    @Override
    public void receive(Datagram datagram) {
        if (peer == null || peer.equals(datagram.source())) {
            arrivals.accept(new Arrival.Data(this, scheduler.now(), datagram.source(), datagram.payload()));
        }
    }

    @Override
    public void refused(Datagram datagram) {
        if (peer != null) {
            arrivals.accept(new Arrival.Unreachable(this, scheduler.now()));
        }
    }

    @Override
    public void confirmWorking() {}

    @Override
    public void close() {
        network.detach(this);
    }
}
