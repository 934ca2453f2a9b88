package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.SupervisedPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.serial.PseudoTerminal;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.host.SerialInterface;
import dev.busproof.virtual.rf.CulStick;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Something in the served simulation that other programs open as a serial port. */
public final class SimulatedPort implements AutoCloseable {
    /** Next to the tunnel, which is 1.1.2. */
    public static final IndividualAddress ADDRESS = IndividualAddress.of(1, 1, 3);

    private final String path;
    private final SupervisedPort port;

    /** @param installer is given the way to the program, and gives the way to what is simulated */
    private SimulatedPort(SimulatorHost host, UnaryOperator<Consumer<Octets>> installer) {
        PseudoTerminal terminal;
        try {
            terminal = PseudoTerminal.open();
        } catch (IOException e) {
            throw new RigFailure("No pseudo-terminal can be opened: " + e.getMessage() + ".", e);
        }
        path = terminal.path();
        port = new SupervisedPort(
                terminal,
                new Supervision(
                        "The pseudo-terminal " + path,
                        sentence -> host.execute(() -> {
                            throw new RigFailure(sentence);
                        })));
        Consumer<Octets> simulated = installer.apply(port::write);
        port.start(characters -> {
            if (!characters.isEmpty()) {
                host.execute(() -> simulated.accept(characters));
            }
        });
    }

    /** A bus interface on one of the lines. */
    static SimulatedPort open(SerialInterface kind, SimulatorHost host, String line, IndividualAddress address) {
        Site site = host.site();
        return new SimulatedPort(
                host,
                toProgram -> kind.install(site.scheduler(), site.line(line).tap(), address, toProgram));
    }

    /** The host side of the device itself. A pseudo-terminal has no DTR, so the device always sees a PC. */
    static SimulatedPort ofDevice(SimulatorHost host) {
        Site site = host.site();
        return new SimulatedPort(
                host,
                toProgram -> site.cable()
                        .open(site.scheduler(), arrival -> toProgram.accept(((Arrival.Data) arrival).octets()))::send);
    }

    /** A CUL stick on the air. */
    static SimulatedPort cul(SimulatorHost host) {
        return new SimulatedPort(host, toProgram -> new CulStick(host.site(), toProgram)::receive);
    }

    String path() {
        return path;
    }

    @Override
    public void close() {
        port.close();
    }
}
