package dev.busproof.virtual;

import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.virtual.ip.Network;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import java.util.Random;

/**
 * What a simulated device is wired to.
 *
 * @param address where the rig expects the device on the network
 * @param bus the device's connection to the line, which the load switch can cut
 */
public record Site(Scheduler scheduler, Random random, Network network, Ipv4Address address, Line.Tap bus) {}
