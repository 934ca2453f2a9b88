package dev.busproof.agent.driver;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.DatagramLink;

/** A real UDP socket as a link of the rig. */
final class UdpLink implements DatagramLink, UdpSocket.Receiver {
    private final UdpSocket socket;
    private final LocalInterface from;
    private final Inbox inbox;

    UdpLink(UdpSocket socket, LocalInterface from, Inbox inbox) {
        this.socket = socket;
        this.from = from;
        this.inbox = inbox;
    }

    @Override
    public Endpoint local() {
        return socket.local();
    }

    @Override
    public void send(Endpoint destination, Octets datagram) {
        socket.send(destination, datagram);
    }

    @Override
    public void confirmWorking() {
        from.confirmUp();
    }

    @Override
    public void datagram(Endpoint source, Octets octets) {
        inbox.add(at -> new Arrival.Data(this, at, source, octets));
    }

    @Override
    public void unreachable() {
        inbox.add(at -> new Arrival.Unreachable(this, at));
    }

    @Override
    public void broken(String sentence) {
        inbox.add(at -> new Arrival.Broken(this, at, sentence));
    }

    @Override
    public void close() {
        socket.close();
    }
}
