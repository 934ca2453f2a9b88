package dev.busproof.engine.rig;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.operator.Handling;
import java.time.Instant;
import java.util.Optional;

/**
 * A rig in use: its clock, its links, and one queue of all that arrives on them. One thread uses it; only {@link #wake}
 * may be called from another. Every method may throw {@link RigFailure}.
 */
public interface OpenRig extends AutoCloseable {
    /** The name of the line on a rig that has one. */
    String ONLY_LINE = "bus";
    /** The lines on either side of a coupler. */
    String MAIN_LINE = "main";

    String SUB_LINE = "sub";

    /** Never runs backwards. */
    Instant now();

    /**
     * The oldest arrival on any open link, waiting for one if need be. One that is already there is returned even if the
     * deadline has passed. Empty at the deadline, or earlier after {@link #wake}.
     */
    Optional<Arrival> await(Instant deadline);

    /** Ends the present or the next wait early, because the run is cancelled. A paced rig stops pacing. */
    void wake();

    /** The control endpoint of the device, as the rig names it. */
    Endpoint device();

    /** Where searches go: the multicast group, or the device itself. */
    Endpoint discovery();

    /** Opens a UDP socket on a port that no recent link had, so that late answers cannot stray into it. */
    DatagramLink openDatagramLink();

    /** Opens a socket that talks to one port of the device alone, and in return learns of ICMP errors. */
    DatagramLink openDatagramLinkTo(int devicePort);

    /** Opens a socket that hears a multicast group at the KNXnet/IP port, the tester's own datagrams included. */
    default DatagramLink openGroupLink(Ipv4Address group) {
        throw new RigFailure("The rig cannot join a multicast group.");
    }

    BusLink openBusLink();

    default BusLink openBusLink(String line) {
        if (!line.equals(ONLY_LINE)) {
            throw new RigFailure("The rig has no line '" + line + "'.");
        }
        return openBusLink();
    }

    /** Opens a link that sends nothing, and gives all that is on the line as L_Busmon.ind. */
    default Optional<BusLink> openMonitor(String line) {
        return Optional.empty();
    }

    default WireLink openWireLink(String line) {
        throw new RigFailure("The rig has no equipment for single characters on the line.");
    }

    default RadioLink openRadioLink() {
        throw new RigFailure("The rig has no radio equipment.");
    }

    default HostLink openHostLink() {
        throw new RigFailure("The rig has no USB link to the device.");
    }

    default SerialLink openSerialLink() {
        throw new RigFailure("The rig has no serial link to the device.");
    }

    default Instruments instruments() {
        throw new RigFailure("The rig has no instruments.");
    }

    /** Whether a person stands in for the load switch. */
    default boolean switchedByHand() {
        return false;
    }

    /** False for a clock that moves only while a case waits. */
    default boolean followsWallClock() {
        return true;
    }

    /** False for a simulation that presses its own buttons. */
    default boolean needsPerson() {
        return true;
    }

    /** Lets a simulation do what a person has done to a real device by now. */
    default void simulate(Handling handling) {}

    default void simulate(DeviceAction action) {}

    @Override
    void close();
}
