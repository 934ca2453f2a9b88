package dev.busproof.virtual.ip;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;

/** A UDP datagram on the simulated network. */
public record Datagram(Endpoint source, Endpoint destination, Octets payload) {}
