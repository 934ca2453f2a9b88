package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.SupervisedPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.serial.PseudoTerminal;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.host.SerialInterface;
import java.io.IOException;
import java.util.function.Consumer;

/** A simulated bus interface on the served line, which other programs open as a serial port. */
public final class SimulatedPort implements AutoCloseable {
    /** Next to the tunnel, which is 1.1.2. */
    public static final IndividualAddress ADDRESS = IndividualAddress.of(1, 1, 3);

    private final SerialInterface kind;
    private final String path;
    private final SupervisedPort port;

    private SimulatedPort(SerialInterface kind, PseudoTerminal terminal, SimulatorHost host) {
        this.kind = kind;
        this.path = terminal.path();
        this.port = new SupervisedPort(
                terminal,
                new Supervision(
                        "The pseudo-terminal " + path,
                        sentence -> host.execute(() -> {
                            throw new RigFailure(sentence);
                        })));
    }

    /**
     * To be called before the host runs.
     *
     * @throws RigFailure if the system gives no pseudo-terminal
     */
    public static SimulatedPort open(SerialInterface kind, SimulatorHost host) {
        SimulatedPort opened;
        try {
            opened = new SimulatedPort(kind, PseudoTerminal.open(), host);
        } catch (IOException e) {
            throw new RigFailure("No pseudo-terminal can be opened: " + e.getMessage() + ".", e);
        }
        Site site = host.site();
        Consumer<Octets> busInterface =
                kind.install(site.scheduler(), site.line().tap(), ADDRESS, opened.port::write);
        opened.port.start(characters -> {
            if (!characters.isEmpty()) {
                host.execute(() -> busInterface.accept(characters));
            }
        });
        return opened;
    }

    /** The value of {@code bus} in a rig file that uses it. */
    public String asBusSection() {
        return switch (kind) {
            case FT12_EMI2 -> "{ft12: " + path + ", emi: emi2}";
            case FT12_CEMI -> "{ft12: " + path + ", emi: cemi}";
            case TPUART -> "{tpuart: " + path + ", chip: tpuart2, address: " + ADDRESS + "}";
        };
    }

    @Override
    public void close() {
        port.close();
    }
}
