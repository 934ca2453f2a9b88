package dev.busproof.virtual;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.virtual.host.HostCable;
import dev.busproof.virtual.ip.Network;
import dev.busproof.virtual.rf.Air;
import dev.busproof.virtual.rf.Chamber;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import dev.busproof.virtual.tp1.SwitchActuator;
import dev.busproof.virtual.wire.Wires;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * What a simulated device is wired to.
 *
 * @param control where the rig expects the device on the network
 * @param dataPort for a device that keeps its data endpoint apart
 * @param lease the address that DHCP gives it
 * @param bus the device's connection to the line, which the load switch can cut
 * @param subLine the second line of a coupler
 * @param wires the lines of a device that works in bit time
 * @param reactions what the things around the device do when they are handled
 * @param operated the devices that hear of each action with particulars
 * @param probes what an instrument finds at the device; not a number where there is nothing to read
 */
public record Site(
        Scheduler scheduler,
        Random random,
        Network network,
        Endpoint control,
        int dataPort,
        Ipv4Address lease,
        Line line,
        Line.Tap bus,
        Line subLine,
        Wires wires,
        HostCable cable,
        Air air,
        Chamber chamber,
        Map<Handling, Runnable> reactions,
        List<Consumer<DeviceAction>> operated,
        Map<Signal, DoubleSupplier> probes) {
    /** Lays the network, the lines and the cable. What the layout does not have stays unused. */
    static Site build(
            Layout layout, Scheduler scheduler, long seed, Endpoint control, int dataPort, Ipv4Address lease) {
        var line = new Line(scheduler);
        var site = new Site(
                scheduler,
                new Random(seed),
                new Network(scheduler),
                control,
                dataPort,
                lease,
                line,
                line.tap(),
                new Line(scheduler),
                new Wires(scheduler),
                new HostCable(),
                new Air(scheduler),
                new Chamber(scheduler),
                new EnumMap<>(Handling.class),
                new ArrayList<>(),
                new EnumMap<>(Signal.class));
        site.operated().add(site.chamber()::undergo);
        if (layout.hasLoadSwitch()) {
            SwitchActuator.install(
                    scheduler,
                    line.tap(),
                    IndividualAddress.of(1, 1, 50),
                    GroupAddress.of(1, 1, 50),
                    site.bus()::setConnected);
        }
        return site;
    }

    /** A place for another device on the same network and line. */
    Site beside(Endpoint other) {
        return new Site(
                scheduler,
                random,
                network,
                other,
                other.port(),
                other.address(),
                line,
                line.tap(),
                subLine,
                wires,
                cable,
                air,
                chamber,
                reactions,
                operated,
                probes);
    }

    /** By its name in {@link OpenRig}. The only line of a rig is its main line. */
    public Line line(String name) {
        return name.equals(OpenRig.SUB_LINE) ? subLine : line;
    }
}
