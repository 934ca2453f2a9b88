package dev.busproof.agent.driver.serial;

import dev.busproof.agent.driver.bus.SupervisedPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.tpuart.TpUart;

/** Has a TP-UART acknowledge group frames and those for the tester, where the chip cannot decide that itself. */
final class HostAcknowledger {
    /** A sender gives up after these, and tells its user that the frame did not arrive. */
    private static final int REPEATS = 3;

    private final boolean active;
    private final IndividualAddress address;
    private final SupervisedPort port;
    private final Supervision supervision;

    HostAcknowledger(boolean active, IndividualAddress address, SupervisedPort port, Supervision supervision) {
        this.active = active;
        this.address = address;
        this.port = port;
        this.supervision = supervision;
    }

    void frameBegins(KnxAddress destination) {
        if (answersFor(destination)) {
            port.write(Octets.of(TpUart.ACK_INFORMATION | TpUart.ADDRESSED));
        }
    }

    /** A device whose frames go unacknowledged acts otherwise than the cases expect, through no fault of its own. */
    void frameRepeated(KnxAddress destination, int repeats) {
        if (answersFor(destination) && repeats >= REPEATS) {
            supervision.disturbed("could not acknowledge a frame in time. If it is a tpuart2 or an ncn5120, "
                    + "say so as 'chip' in the rig file, and it acknowledges by itself");
        }
    }

    private boolean answersFor(KnxAddress destination) {
        return active && (destination instanceof GroupAddress || destination.equals(address));
    }
}
