package dev.busproof.agent.driver.serial;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.agent.driver.bus.BusSession;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.emi.EmiSession;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Equipment;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A bus coupling unit or module on a serial port.
 *
 * @param emi what it speaks, which FT1.2 has no way to ask
 * @param address what the interface must have; null to take its word
 */
public record Ft12Driver(
        SerialSettings serial, EmiType emi, @Nullable IndividualAddress address) implements BusDriver {
    @Override
    public String name() {
        return "The FT1.2 interface on " + serial.port();
    }

    @Override
    public BusSession open(Supervision supervision, Consumer<Octets> messages) {
        return EmiSession.open(
                new Ft12Carrier(SerialLine.open(serial), emi, supervision), address, supervision, messages);
    }

    @Override
    public Set<Equipment> abilities() {
        return emi == EmiType.CEMI ? CEMI_ABILITIES : Set.of();
    }
}
