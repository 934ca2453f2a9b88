package dev.busproof.engine.rig;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;

/** A UDP socket of the tester. */
public non-sealed interface DatagramLink extends Link {
    Endpoint local();

    void send(Endpoint destination, Octets datagram);
}
