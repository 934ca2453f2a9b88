package dev.busproof.agent.driver.serial;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.agent.driver.bus.BusSession;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Equipment;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A bare transceiver on a serial port.
 *
 * @param address the tester's on the line, since the chip has none of its own
 */
public record TpUartDriver(SerialSettings serial, TpUartChip chip, IndividualAddress address) implements BusDriver {
    @Override
    public String name() {
        return "The TP-UART on " + serial.port();
    }

    @Override
    public BusSession open(Supervision supervision, Consumer<Octets> messages) {
        return TpUartSession.open(SerialLine.open(serial), chip, address, supervision, messages);
    }

    @Override
    public Set<Equipment> abilities() {
        return Set.of(Equipment.EXTENDED_FRAMES, Equipment.SOURCE_OVERRIDE, Equipment.LINE_MONITOR);
    }
}
